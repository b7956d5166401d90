#include "source/statement.h"
#include "reports.h"
#include "source/signature.h"
#include "unit.h"

static struct arena arena;

typedef const char *reader(struct arena *arena, const struct source *source, int line, int column);

static const char *statement(struct arena *memory, const struct source *source, int line,
                             int column)
{
    return source_tokens(memory, source, source_statement(source, line, column));
}

/* Reads at the first X. */
static bool gives(reader *read, const char *text, const char *expected)
{
    const struct source *source = source_scan(&arena, bytes_of(text));
    size_t at = strcspn(text, "X");
    int line = source_line_at(source, at);
    int column = (int)(at - source_line_start(source, line)) + 1;
    return strcmp(read(&arena, source, line, column), expected) == 0;
}

TEST(a_statement_is_the_same_in_any_layout)
{
    CHECK(gives(statement, "a; b =\n f(X, /* c */\n 1); d;", "b = f ( X , 1 ) "));
    CHECK(gives(statement, "f(L\"a\"\n L\"b\", \\\n X);", "f ( \" , X ) "));
    CHECK(gives(statement, "return (int)X;", "return ( int ) X "));
}

TEST(labels_headers_and_directives_are_no_part_of_it)
{
    CHECK(gives(statement, "case A::b: out: if (a) for (i; j; k) X++;", "X + + "));
    CHECK(gives(statement, "else EACH(a, b) g(X);", "g ( X ) "));
    CHECK(gives(statement, "#define A \\\n b\nX\n#if 1\n+ 1;", "X "));
}

TEST(a_header_stands_alone)
{
    CHECK(gives(statement, "else if (X > f(1)) return 1;", "if ( X > f ( 1 ) ) "));
    CHECK(gives(statement, "for (a; X < 1; b) c;", "X < 1 "));
    CHECK(gives(statement, "for (a; b; X++) c;", "X + + "));
}

TEST(a_signature_holds_types_and_no_names)
{
    CHECK(gives(function_signature,
                "static int X(const T, long int, m<A, B> *n) const & override {",
                "X ( const T , long int , m < A , B > * ) const & "));
    CHECK(gives(function_signature, "int X::f(a::b, a::b c) {", "f ( a :: b , a :: b ) "));
    CHECK(gives(function_signature, "public: template <int N> T X(U... u) {",
                "template < int N > T X ( U . . . ) "));
    CHECK(gives(class_signature, "struct X<A<T> *> : B<T> {", "< A < T > * > "));
    CHECK(gives(class_signature, "struct X : B<T> {", ""));
}
