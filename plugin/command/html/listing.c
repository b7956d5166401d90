#include "command/html/listing.h"

#include "support/text.h"

static const char keywords[] =
    "_Atomic _Bool _Noreturn alignof asm auto bool break case catch char class const constexpr "
    "continue decltype default delete do double else enum explicit extern false float for friend "
    "goto if inline int long mutable namespace new noexcept nullptr operator private protected "
    "public register restrict return short signed sizeof static struct switch template this throw "
    "true try typedef typename typeof union unsigned using virtual void volatile while";

struct listing {
    struct arena *arena;
    json_t *lines, *line;
    struct text_builder piece; /* starts with its style, unless it is empty */
};

static void end_piece(struct listing *listing)
{
    if (listing->piece.size)
        json_array_append_new(listing->line,
                              json_stringn(listing->piece.data, listing->piece.size));
    listing->piece.size = 0;
}

static void end_line(struct listing *listing)
{
    end_piece(listing);
    json_array_append_new(listing->lines, listing->line);
    listing->line = json_array();
}

static void add_character(struct listing *listing, char style, const char *bytes, size_t size)
{
    if (listing->piece.size && listing->piece.data[0] != style)
        end_piece(listing);
    if (!listing->piece.size)
        text_append(listing->arena, &listing->piece, &style, 1);
    text_append(listing->arena, &listing->piece, bytes, size);
}

/* Returns where it stopped, which is past `end` if that lies inside a character or line ending. */
static const char *add_text(struct listing *listing, char style, const char *at, const char *end)
{
    static const char replacement[] = "\xef\xbf\xbd";
    while (at < end) {
        size_t ending = line_ending_size(at), length = utf8_length(at);
        if (ending)
            end_line(listing);
        else if (length)
            add_character(listing, style, at, length);
        else
            add_character(listing, style, replacement, strlen(replacement));
        at += ending ? ending : length ? length : 1;
    }
    return at;
}

static char style_of(struct token token, struct token previous)
{
    switch (token.kind) {
    case TOKEN_COMMENT:
        return 'C';
    case TOKEN_NUMBER:
        return 'N';
    case TOKEN_STRING:
    case TOKEN_CHARACTER:
        return 'S';
    case TOKEN_WORD:
        return is_spelled(previous, "#") ? 'D' : is_spelled(token, keywords) ? 'K' : ' ';
    default:
        return is_spelled(token, "#") ? 'D' : ' ';
    }
}

json_t *html_listing(struct arena *arena, const struct source *source)
{
    struct listing listing = {.arena = arena, .lines = json_array(), .line = json_array()};
    const char *at = source->text.data;
    struct lexer lexer = {.at = at, .end = at + source->text.size};
    struct token previous = {";", 1, TOKEN_PUNCTUATOR};
    while (previous.kind != TOKEN_NONE) {
        struct token token = lexer_next(&lexer);
        at = add_text(&listing, ' ', at, token.start);
        at = add_text(&listing, style_of(token, previous), at, token.start + token.length);
        previous = token;
    }
    if (listing.piece.size)
        end_line(&listing);
    json_decref(listing.line);
    return listing.lines;
}
