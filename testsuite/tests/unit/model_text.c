/* The text form of summaries: what it means, that it survives printing, and its errors. */
#include <stdio.h>

#include "models.h"
#include "support/text.h"
#include "unit.h"

/* struct pair { int first; char *out; }, and the types around it. */
enum {
    VOID = 1,
    CHAR,
    CONST_CHAR,
    INT,
    SIZE,
    PAIR,
    TEXT,
    CONST_TEXT,
    INTS,
    PAIRS,
    TYPE_COUNT
};

static char handles[TYPE_COUNT];

static struct type_facts facts_of(host_handle type)
{
    const struct ir_scalar pointer = {SCALAR_POINTER, 64, 0};
    const struct type_facts all[TYPE_COUNT] = {
        [VOID] = {.size = IR_UNBOUNDED, .form = FORM_VOID},
        [CHAR] = {.size = 8, .scalar = {SCALAR_SIGNED, 8, 0}, .form = FORM_INTEGER},
        [CONST_CHAR] = {.size = 8,
                        .scalar = {SCALAR_SIGNED, 8, 0},
                        .form = FORM_INTEGER,
                        .is_const = true},
        [INT] = {.size = 32, .scalar = {SCALAR_SIGNED, 32, 0}, .form = FORM_INTEGER},
        [SIZE] = {.size = 32, .scalar = {SCALAR_UNSIGNED, 32, 0}, .form = FORM_INTEGER},
        [PAIR] = {.size = 128, .name = "pair", .form = FORM_RECORD},
        [TEXT] = {.target = handles + CHAR, .size = 64, .scalar = pointer, .form = FORM_POINTER},
        [CONST_TEXT] = {.target = handles + CONST_CHAR,
                        .size = 64,
                        .scalar = pointer,
                        .form = FORM_POINTER},
        [INTS] = {.target = handles + INT, .size = 64, .scalar = pointer, .form = FORM_POINTER},
        [PAIRS] = {.target = handles + PAIR, .size = 64, .scalar = pointer, .form = FORM_POINTER},
    };
    struct type_facts facts = all[(char *)type - handles];
    facts.identity = type;
    return facts;
}

static bool member_of(host_handle record, const char *name, struct member *found)
{
    bool is_first = strcmp(name, "first") == 0;
    *found =
        is_first ? (struct member){handles + INT, 0, 32} : (struct member){handles + TEXT, 64, 64};
    return record == handles + PAIR && (is_first || strcmp(name, "out") == 0);
}

static const struct type_system types = {facts_of, member_of, NULL, NULL};
static const host_handle parameters[] = {handles + CONST_TEXT, handles + PAIRS, handles + INTS,
                                         handles + SIZE};
/* int f(const char *a, struct pair *b, int *c, size_t d) */
static const struct signature typed = {&types, handles + INT, parameters, 4, false, false, 64, -1};

static bool reads_as(const char *file, const struct signature *signature, const char *expected)
{
    struct arena arena = {0};
    const char *actual = reprinted_model(&arena, file, signature, 4);
    bool holds = strstr(actual, expected) != NULL;
    if (!holds)
        printf("%s\nreads as\n%s\n", file, actual);
    arena_release(&arena);
    return holds;
}

static bool means(const char *clauses, const char *expected)
{
    char file[256];
    snprintf(file, sizeof file, "f(a, b, c, d) %s", clauses);
    return reads_as(file, &typed, expected);
}

TEST(outcomes_have_their_own_effects)
{
    CHECK(reads_as("f(path, buf, x, y)   needs non-null path, buf\n"
                   "  gives 0    sets *buf\n"
                   "  gives -1   sets errno > 0   environment\n",
                   &typed,
                   "f(a, b, c, d)\n"
                   "    needs non-null a\n"
                   "    needs non-null b\n"
                   "    gives 0\n"
                   "        sets b->bits(0, 128)\n"
                   "    gives -1   environment\n"
                   "        sets errno > 0\n"));
    CHECK(
        means("\n sets *c gives 0\n gives 1", "gives 0\n        sets c->bits(0, 32)\n    gives 1"));
    CHECK(means("\n when d == 0\n  gives 0\n gives 1", "when d == 0   gives 0\n    gives 1\n"));
    CHECK(means("\n gives 0\n gives 1\n sets *c", "    sets c->bits(0, 32)\n    gives 0\n"));
    CHECK(means("when d != 0 never returns", "never returns\n    when d == 0   returns\n"));
}

TEST(all_that_a_summary_can_say_is_printed_as_it_is_read)
{
    static const char text[] =
        "f(a, b, c, d)   leaf   exposes b   incomplete\n"
        "    needs set a->bits(0, 32)\n"
        "    may need some set a[2 * c * d + 1 bytes]\n"
        "    needs non-null a->bits(64, 64)\n"
        "    needs no error code b\n"
        "    needs non-empty b->bits(0, 8)\n"
        "    needs non-zero c != 3\n"
        "    needs shift count c in 0..31\n"
        "    needs index d outside -4..-1\n"
        "    needs strlen(a) + 1 bytes at b\n"
        "    keeps &a[]\n"
        "    likely sets b->bits(64, 64)->bits(8)\n"
        "    when c == 0 and ::global1.bits(0, 32) != 0   gives fresh c - 1 bytes   exhaustion\n"
        "        needs non-null b\n"
        "        sets result[] = unset\n"
        "        may set a->bits(8, 80)[result bytes] = 0 or other\n"
        "    gives 1..9 at most d   lookup   inexact\n"
        "        sets a->bits(0, 64) = &b->bits(8, 8)\n"
        "        sets errno = c\n"
        "    when c has 0x100 and d lacks 0x3   never returns\n"
        "    throws\n"
        "    returns\n";
    CHECK(reads_as(text, NULL, text));
}

TEST(places_follow_the_real_types)
{
    CHECK(means("sets b->out", "sets b->bits(64, 64)\n"));
    CHECK(means("sets *b->out", "sets b->bits(64, 64)->bits(0)\n"));
    CHECK(means("sets c[2]", "sets c->bits(0, 64)\n"));
    CHECK(means("sets c[d + 1]", "sets c[4 * d + 4 bytes]\n"));
    CHECK(means("sets (b + 1)->first", "sets b->bits(128, 32)\n"));
    CHECK(means("needs d * sizeof *b bytes at b", "needs 16 * d bytes at b\n"));
    CHECK(means("needs string a", "needs non-null a\n    needs some set a[]\n"));
    CHECK(means("needs set *a", "needs some set a[]\n"));
    CHECK(means("keeps b->out", "keeps &b->bits(64, 64)->bits(0)\n"));
    CHECK(means("sets b->word(1) = -1", "sets b->bits(64, 64) = -1\n"));
    CHECK(means("sets *c = b->first", "sets c->bits(0, 32) = b->bits(0, 32)\n"));
    CHECK(means("sets *c = b->out", "sets c->bits(0, 32)\n"));
    CHECK(means("gives within a", "gives &a[]\n"));
}

TEST(ranges_follow_the_real_types)
{
    CHECK(means("gives > 0", "gives 1..2147483647\n"));
    CHECK(means("gives 0..d", "gives 0..2147483647 at most d\n"));
    CHECK(means("when d == -1 gives EOF", "when d == 4294967295   gives -1\n"));
    CHECK(means("needs d in range 0..9", "needs index d in 0..9\n"));
    CHECK(means("needs in range 0..9 d", "needs index d in 0..9\n"));
}

TEST(variable_arguments_may_have_names)
{
    CHECK(reads_as("f(a, b, c, d, ..., data)   sets data[4]", NULL, "sets"));
    CHECK(reads_as("f(a, b, c, d, ..., data)   sets data[4]", &typed, "sets"));
    CHECK(reads_as("f(a, ..., a)", NULL, "two parameters are called 'a'"));
    CHECK(reads_as("f(a, ..., ...)", NULL, "a parameter"));
}

TEST(a_prototype_must_fit)
{
    const char *mismatch = "other parameters or another result";
    CHECK(reads_as("int f(const char *, struct pair *p, int c[2], size_t n);", &typed, "returns"));
    CHECK(reads_as("T f(void *a, ns::pair<int> *b,\n   U *c, unsigned long d)", &typed, "returns"));
    CHECK(reads_as("f(a, ...)", &typed, "returns"));
    CHECK(reads_as("f(a, b, c)", &typed, mismatch));
    CHECK(reads_as("void f(a, b, c, d)", &typed, mismatch));
    CHECK(reads_as("int f(a, b, c, d, ...)", &typed, mismatch));
    CHECK(reads_as("f(size_t a, b, c, d)", &typed, mismatch));
    CHECK(reads_as("f(a, char *b, c, d)", &typed, mismatch));
    CHECK(reads_as("f(a, ns::other *b, c, d)", &typed, mismatch));
    CHECK(reads_as("f(a, b, int &c, d)", &typed, mismatch));
}

TEST(aliases_find_their_parameters_by_name)
{
    static const char file[] = "\xef\xbb\xbf# a comment\r\ndefault leaf\r\n\r\n"
                               "int say(const char *text, ...)   printf format text\r\n"
                               "\talso say64\r\n"
                               "\talso int checked(int flag, const char *text, ...), other\r\n"
                               "void *operator new[](size_t n)\r\n"
                               "ns::box<T>::operator()(void (*visit)(int, int))";
    static const char *const names[] = {"say",   "say64",          "checked",
                                        "other", "operator new[]", "ns::box::operator()"};
    struct arena arena = {0};
    struct model_entries entries = {0};
    struct model_error error = model_split(&arena, (struct bytes){file, strlen(file)}, &entries);
    if (CHECK(!error.message) && CHECK_EQUAL(entries.list.count, COUNT_OF(names))) {
        for (uint32_t nth = 0; nth < entries.list.count; nth++)
            CHECK(strcmp(entries.list.items[nth].name, names[nth]) == 0);
        struct model model;
        CHECK_EQUAL(model_bind(&arena, &entries.list.items[3], NULL, &model, &error), MODEL_BOUND);
        CHECK_EQUAL(model.format.format, 1);
        CHECK_EQUAL(model.format.first, 2);
        CHECK_EQUAL(model.summary.reach, REACH_PLACES);
        CHECK_EQUAL(entries.list.items[4].line, 7);
    }
    arena_release(&arena);
}

TEST(a_pointer_that_no_effect_names_is_exposed_unless_it_is_const)
{
    static const char file[] = "f(a, b, c, d) sets *c";
    struct arena arena = {0};
    struct model_entry entry = {.name = "f", .text = {file, strlen(file)}};
    struct model model;
    struct model_error error;
    CHECK_EQUAL(model_bind(&arena, &entry, &typed, &model, &error), MODEL_BOUND);
    CHECK_EQUAL(model.summary.described, 1 | 4 | 8);
    arena_release(&arena);
}

TEST(a_mistake_has_its_line_and_cause)
{
    CHECK(reads_as("\n\nf(a)\n  sets *b", NULL, "4: 'b' is not a parameter of 'f'"));
    CHECK(reads_as("f(a)\n  give 0\n", NULL, "2: expected a clause such as"));
    CHECK(
        reads_as("f(a)\ngives 0\n", NULL, "2: a line that goes on with a model must be indented"));
    CHECK(reads_as("f(a)\n  gives\n  gives 1", NULL, "2: expected a value before the end"));
    CHECK(reads_as("f(a\ng(b)", NULL, "1: expected ')' before the end of the line"));
    CHECK(reads_as("die never returns", NULL, "1: a model starts with a function"));
    CHECK(reads_as("f(a) sets *a\n also g(b)", NULL, "1: 'a' is not a parameter of 'g'"));
    CHECK(reads_as("f(a, a)", NULL, "two parameters are called 'a'"));
    CHECK(means("sets c", "a parameter is a copy"));
    CHECK(means("sets ***b", "at most two pointers"));
    CHECK(means("sets *d", "only a pointer can be followed"));
    CHECK(means("sets c[0]", "N must be positive"));
    CHECK(means("\n sets b->frist", "2: 'pair' has no member 'frist'"));
    CHECK(means("gives 9..1", "the range 9..1 is empty"));
    CHECK(means("gives 0 gives 1", "has ended already"));
    CHECK(means("gives 99999999999", "does not fit in a type of 32 bits"));
    CHECK(means("when d < 0", "no value of this type is < 0"));
    CHECK(means("when d has 0", "test a number for the bits of a mask"));
    CHECK(means("when a lacks 1", "test a number for the bits of a mask"));
    CHECK(means("needs no error code d", "only a pointer can be an error code"));
    CHECK(means("environment", "belongs to an outcome"));
    CHECK(means("needs nonnull a", "but found 'nonnull'"));
}
