#include "source/caret.h"

/* Bounds the work for each finding in generated code. */
enum {
    LONGEST_SEARCH = 1024 /* tokens */
};

/* How well an occurrence of a name fits a read of a variable, from worst to best. */
enum fit {
    FIT_NONE,
    FIT_UNEVALUATED,
    FIT_WRITTEN,
    FIT_MEMBER,
    FIT_ADDRESS,
    FIT_READ
};

static enum fit fit_of(const struct token_list *text, uint32_t word)
{
    if (token_is(text, word - 1 - token_is(text, word - 1, "("), "sizeof"))
        return FIT_UNEVALUATED;
    if (token_is(text, word + 1, "=") && !token_is(text, word - 1, "*"))
        return FIT_WRITTEN;
    if (token_is(text, word - 1, ". ->"))
        return FIT_MEMBER;
    bool is_address = token_is(text, word - 1, "&") && !token_ends_operand(text, word - 2);
    return is_address ? FIT_ADDRESS : FIT_READ;
}

static int nesting_change(const struct token_list *text, uint32_t token)
{
    return token_is(text, token, "{ }") ? 0 : depth_change(text, token);
}

/* Where the search stops, for an extent that runs from `first` to the byte `last`. */
static uint32_t search_end(const struct token_list *text, uint32_t first, const char *last,
                           enum caret_reach reach)
{
    uint32_t token = first;
    for (int depth = 0; token < text->all.count && token - first < LONGEST_SEARCH; token++) {
        depth += nesting_change(text, token);
        if (text->all.items[token].start > last && depth <= 0 &&
            (reach == CARET_MACRO_ARGUMENTS || token_is(text, token, "; , { } )")))
            break;
    }
    return token;
}

/* When optimizing, C++ locates `return a && b;` at its last token. */
static uint32_t statement_start(const struct token_list *text, uint32_t end)
{
    uint32_t first = end;
    while (first > 1 && end - first < LONGEST_SEARCH && !token_is(text, first - 1, "; { }") &&
           !token_is(text, first, "return"))
        first--;
    /* The last clause of a `for` is no part of its body. */
    int depth = 0;
    for (uint32_t token = first; token < end; token++) {
        depth += nesting_change(text, token);
        if (depth < 0)
            return token + 1;
    }
    return first;
}

static uint32_t best_occurrence(const struct token_list *text, uint32_t first, uint32_t end,
                                const char *word)
{
    uint32_t best = 0;
    enum fit best_fit = FIT_NONE;
    for (uint32_t token = first; token < end; token++) {
        enum fit fit = token_is(text, token, word) ? fit_of(text, token) : FIT_NONE;
        if (fit > best_fit) {
            best = token;
            best_fit = fit;
        }
    }
    return best;
}

struct source_position caret_find(const struct source *source, struct source_extent extent,
                                  enum caret_reach reach, const char *word)
{
    const struct token_list *text = &source->tokens;
    struct source_position nowhere = {extent.first.file, 0, 0};
    const char *start = source_byte_at(source, extent.first);
    const char *last = source_byte_at(source, extent.last);
    if (!start || !last)
        return nowhere;
    uint32_t first = token_from(text, start);
    uint32_t end = search_end(text, first, last > start ? last : start, reach);
    uint32_t found = best_occurrence(text, first, end, word);
    if (!found && reach == CARET_REST_OF_CLAUSE)
        found = best_occurrence(text, statement_start(text, first), first, word);
    return found ? source_position_of(source, text->all.items[found].start) : nowhere;
}
