#include "command/database/flags.h"

static const char preprocessor_flags[] =
    "-D* -U* -I* -include* -imacros* -isystem* -iquote* -idirafter* -iprefix* -iwithprefix* "
    "-isysroot* -imultilib* --sysroot=*";

/* Flags whose value is the next word, and that mean the same with the value joined on. */
static const char kept_with_value[] =
    "-D -U -I -A -B -x -include -imacros -isystem -iquote -idirafter -iprefix -iwithprefix "
    "-iwithprefixbefore -isysroot -imultilib";
static const char kept_with_equals[] =
    "--sysroot --param --std -specs --specs --include --imacros --define-macro --undefine-macro "
    "--include-directory";

static const char dropped_with_value[] =
    "-o --output -MF -MT -MQ -MJ -L -l -T -u -z -e -Xassembler -Xlinker -Xanalyzer -aux-info "
    "-dumpbase --dumpbase -dumpbase-ext --dumpbase-ext -dumpdir --dumpdir --dump -wrapper "
    "-mllvm -target -arch -include-pch -ivfsoverlay -gcc-toolchain -resource-dir --config "
    "-framework -iframework -serialize-diagnostics --serialize-diagnostics";

static const char dropped[] =
    /* Steps, and the driver's own output. */
    "-c -S -E -C -CC -P -H -Q -v -### -d* -pipe -time* -print-* -pass-exit-codes -fsyntax-only "
    "-fdirectives-only --compile --assemble --preprocess --verbose --version --help* "
    "--target-help --print-* --pipe --time --dump* "
    /* Files beside the object. */
    "-o* --output* -M* --write-* --dependencies --user-dependencies -save-* --save-* -aux-info* "
    "-g* -fdump-* -fstack-usage -fcallgraph-info* -fopt-info* -fsave-optimization-record* "
    "-coverage --coverage -ftest-coverage -fprofile-* -fauto-profile* -fbranch-probabilities "
    "-fcompare-debug* -frandom-seed=* -fdeps-* -fmodule* -fpch-* "
    /* Messages. */
    "-W* -w -pedantic* --pedantic* -fdiagnostics-* -fcolor-diagnostics -fno-color-diagnostics "
    "-fmax-errors=* -fmessage-length=* -ftime-* -fmem-report* -fanalyzer* "
    /* Other plugins, and the link. */
    "-fplugin* -iplugindir=* -flto* -fuse-ld=* -l* -L*";

/* For Intel's compilers, -x may name a processor instead. */
static const char languages[] = "none c c-* c++* cpp-output assembler* objective-* objc* f77* f95* "
                                "cu cuda cl hip ada d go";

/* -Wno-narrowing and its like can turn an error off. */
static bool is_dropped(const char *flag)
{
    if (is_one_of(flag, "-Wno-* -Wsystem-headers"))
        return starts_with(flag, "-Wno-error");
    return is_one_of(flag, dropped);
}

bool is_preprocessor_flag(const char *flag)
{
    return is_one_of(flag, preprocessor_flags);
}

static void add_parts(struct arena *arena, word_list *words, const char *list)
{
    do {
        size_t length = strcspn(list, ",");
        words_add(arena, words, arena_substring(arena, list, length));
        list += length;
    } while (*list++);
}

/* `inner` holds what the driver would pass on unread. There, -MD takes a file. */
static void sort_words(struct arena *arena, const word_list *words, word_list *inner,
                       struct compile_flags *flags)
{
    for (uint32_t nth = 0; nth < words->count; nth++) {
        const char *word = words->items[nth];
        const char *next = nth + 1 < words->count ? words->items[nth + 1] : "";
        if (is_one_of(word, "-o -include-pch"))
            *(is_same(word, "-o") ? &flags->output : &flags->precompiled) = next;
        if (is_one_of(word, dropped_with_value) || (!inner && is_one_of(word, "-MD -MMD"))) {
            nth++;
            continue;
        }
        if (is_one_of(word, kept_with_value) || is_one_of(word, kept_with_equals)) {
            nth++;
            if (!*next)
                continue;
            word = arena_format(arena, "%s%s%s", word, is_one_of(word, kept_with_equals) ? "=" : "",
                                next);
        }
        if (inner && is_one_of(word, "-Xpreprocessor -Xclang")) {
            words_add(arena, inner, next);
            nth++;
        } else if (inner && starts_with(word, "-Wp,")) {
            add_parts(arena, inner, word + strlen("-Wp,"));
        } else if (starts_with(word, "-x")) {
            const char *value = word + strlen("-x");
            if (inner && is_one_of(value, languages))
                flags->last_language = is_same(value, "none") ? NULL : value;
        } else if (*word != '-' || !word[1]) {
            *ARRAY_PUSH(arena, flags->inputs) = (struct compile_input){word, flags->last_language};
        } else if (inner ? !is_dropped(word) : is_preprocessor_flag(word)) {
            words_add(arena, &flags->kept, word);
        }
    }
}

struct compile_flags flags_sort_out(struct arena *arena, const word_list *arguments)
{
    struct compile_flags flags = {0};
    word_list inner = {0};
    sort_words(arena, arguments, &inner, &flags);
    sort_words(arena, &inner, NULL, &flags);
    return flags;
}
