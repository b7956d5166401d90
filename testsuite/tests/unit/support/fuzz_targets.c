#include "fuzz_targets.h"

#include <stdlib.h>
#include <strings.h>

#include "finding/catalog.h"
#include "fuzz_command.h"
#include "models.h"
#include "output/baseline/baseline_format.h"
#include "output/fingerprint.h"
#include "output/ignore.h"
#include "output/options.h"
#include "output/settings.h"
#include "reports.h"
#include "source/caret.h"
#include "source/signature.h"
#include "summary/text/header.h"
#include "support/encoding.h"
#include "support/text.h"

/* One option to a line. */
static bool options_hold(struct arena *arena, struct bytes input)
{
    struct options options = options_default();
    for (const char *at = input.data; *at; at += *at == '\n') {
        size_t length = strcspn(at, "\n");
        char *name = arena_substring(arena, at, length);
        char *value = strchr(name, '=');
        if (value)
            *value++ = '\0';
        const struct option_error *error = options_apply(arena, &options, name, value);
        if (error && (!*error->message || !error->unknown != !error->choices.count))
            return false;
        at += length;
    }
    return !(options.errors & options.never_errors) && !(options.checks.enabled & ~ALL_CHECKS) &&
           options.dump.format < DUMP_FORMAT_COUNT;
}

static bool caret_is_on_word(const struct source *source, int line, enum caret_reach reach)
{
    struct source_extent extent = {{SAMPLE_FILE, line, 1}, {SAMPLE_FILE, line, 2}};
    struct source_position found = caret_find(source, extent, reach, "x");
    return !found.line ||
           (source->text.data[source_line_start(source, found.line) + found.column - 1] == 'x' &&
            source_character_column(source, found.line, found.column) >= 1);
}

static bool has_keyword(struct bytes text)
{
    for (size_t at = 0; at < text.size; at++)
        if (strncasecmp(text.data + at, "ignore", strlen("ignore")) == 0)
            return true;
    return false;
}

static bool is_utf8(const char *text)
{
    while (*text && utf8_length(text))
        text += utf8_length(text);
    return !*text;
}

/* A mistake has a line and can be printed. Any glob that is accepted can be matched. */
static bool settings_hold(struct arena *arena, struct bytes input)
{
    if (text_decode(arena, &input))
        return text_wide_charset(input) != NULL;
    struct options options = options_default();
    const struct option_error *error = settings_parse(arena, &options, "top/.dfa.conf", input);
    if (error)
        return strstr(error->message, "top/.dfa.conf:") == error->message &&
               is_digit(error->message[strlen("top/.dfa.conf:")]) && is_utf8(error->message);
    struct exclusion_filter filter = exclusion_filter_for(arena, &options.exclusions);
    if (is_excluded(&filter, "top/lib/a.c") && !options.exclusions.count)
        return false;
    return !options.settings && !options.shows_help &&
           (!options.baseline || *options.baseline == '/' ||
            strstr(options.baseline, "top/") == options.baseline);
}

/* A C file, with a finding on each of its first lines. */
static bool comments_hold(struct arena *arena, struct bytes input)
{
    struct report report = report_about(arena, input);
    const struct source *source = source_open(&report.sources, SAMPLE_FILE);
    for (int line = 0; line < 8; line++) {
        report_warning(&report, CHECK_OVERFLOW, line, "x");
        if (strchr(function_signature(arena, source, line, line), '\n') ||
            strchr(lambda_signature(arena, source, line, line), '\n') ||
            strchr(class_signature(arena, source, line, line), '\n'))
            return false;
        if (!caret_is_on_word(source, line, CARET_REST_OF_CLAUSE) ||
            !caret_is_on_word(source, line, CARET_MACRO_ARGUMENTS))
            return false;
    }
    ignore_apply(&report);
    fingerprint_entries(&report);
    ARRAY_EACH (entry, report.entries)
        if (entry->level == REPORT_HIDDEN && !has_keyword(input))
            return false;
    return is_utf8(text_printable(arena, input.data));
}

/* What parses can be extended, and then parses to the old records and the new one. */
static bool baseline_holds(struct arena *arena, struct bytes input)
{
    if (text_decode(arena, &input))
        return text_wide_charset(input) != NULL;
    struct baseline before;
    const char *problem = baseline_parse(arena, input, &before);
    if (problem)
        return strncmp(problem, "line ", strlen("line ")) == 0;

    const struct baseline_record added = {.path = arena_format(arena, "m%s", input.data),
                                          .function = input.data,
                                          .subject = "",
                                          .fingerprint = 7};
    struct baseline after;
    if (baseline_parse(arena, baseline_extended(arena, &before, &added, 1), &after))
        return false;
    uint32_t old = 0;
    ARRAY_EACH (record, after.records) {
        if (strcmp(record->path, added.path) == 0)
            continue;
        if (old == before.records.count ||
            record->fingerprint != before.records.items[old++].fingerprint)
            return false;
    }
    return old == before.records.count && after.records.count == old + 1;
}

/* A mistake has a line. What parses is printed as a model that parses too. */
static bool models_hold(struct arena *arena, struct bytes input)
{
    struct model_entries entries = {0};
    struct model_error error = model_split(arena, input, &entries);
    if (error.message)
        return error.line >= 1 && *error.message && is_utf8(error.message);
    ARRAY_EACH (entry, entries.list) {
        struct model model;
        /* An alias outside the class has no `this`. */
        if (model_bind(arena, entry, NULL, &model, &error) != MODEL_BOUND)
            return strstr(error.message, "'this'") != NULL;
        const char *text = printed_summary(arena, &model.summary, MOST_PARAMETERS);
        if (*reprinted_model(arena, text, NULL, MOST_PARAMETERS) != 'f')
            return false;
    }
    return true;
}

const struct fuzz_target fuzz_targets[FUZZ_TARGET_COUNT] = {
    {"options", options_hold,
     "enable=dead-store,overflow\ndisable=all\nerror=all\nno-error=shift-count\nstrict\n"
     "dump=cfg,busy\ndump-format=json\nsarif=out\nwrite-baseline=b\ndisable\n"},
    {"settings", settings_hold,
     "\xef\xbb\xbf# ours\r\n\r\n strict # why\renable = dead-store\nexclude=\"lib/*\" # x\n"
     "--exclude=**/[a-c]?.c\n-fplugin-arg-dfa-baseline='a #1'\nmodels=/m#2\nexclude=../x/"},
    {"comments", comments_hold,
     "\xef\xbb\xbf"
     "f(x, 1'0); // dfa-ignore: overflow, all \\\r\n more\n"
     "/* \xc3\xa9 dfa-ignore: dead-store\n */ x = &x->x + '\\'';\n"
     "s = u8R\"ab(/* )ab\" \"\\\"\";\n"
     "#if 1\ntemplate <class T> A<T>::f(T t) const { case 1: if (x) for (;;) x; }\n"},
    {"baseline", baseline_holds,
     "\xef\xbb\xbf"
     "dfa-baseline 1\r\n\r\n# why\r\na%20b.c f overflow x 0123456789abcdef # note\r\n"
     "dfa-baseline 2\nz.c\tg\tuninitialized\ts.t\tFEDCBA9876543210"},
    {"models", models_hold,
     "default leaf # x\r\nint f(const char *s, struct t *p, int n[2], ...) needs string s\n"
     " also g, h(n, p, s)\n printf format s needs n * 4 bytes at p\n"
     " when n > 0 and p->x is null gives 0..n sets *p->y = fresh strlen(s) + 1 bytes\n"
     "  may set s[result], (p + 1)->bits(8, 8) = &::v keeps p lookup\n"
     " throws needs n in 0..9\na::b<T>::operator()(c::d &&e) gives within this incomplete\n"},
    {"database", database_holds,
     "[{\"directory\": \"b\", \"file\": \"../a.c\", \"command\": \"cc -DA=\\\"\\u00e9\\\" -o a.o "
     "../a.c\"},\n"
     " {\"directory\": \"/b\", \"file\": \"b.cc\", \"arguments\": [\"c++\", \"-MF\", \"d\", "
     "\"@r\"]}]"},
    {"compile-command", compile_command_holds,
     "env A=1 ccache x-g++-12 -I 'a b' \"-DT=\\\"x\\\"\" -U\\ u \\\n -Wp,-MD,d,-DX -Xclang "
     "-include "
     "-Xclang h --param n=1 -Werror -Wno-x -save-temps -MF d -x c a.c -xnone -o a.o"},
    {"depfile", depfile_holds, "unit: a.c /b\\ c.h \\\n d\\#$$.h e\\\\\\ f\\g.h\nx:\n"},
    {"request", request_holds,
     "check -j2 -p b a.c --sarif=s --strict --enable=all --unused-ignores --cache=c -j 3 --"},
};

bool fuzz_target_survives(const struct fuzz_target *target, const void *data, size_t size)
{
    char *copy = calloc(size + 1, 1);
    if (!copy)
        return false;
    memcpy(copy, data, size);
    struct arena arena = {0};
    bool holds = target->holds(&arena, (struct bytes){copy, size});
    arena_release(&arena);
    free(copy);
    return holds;
}
