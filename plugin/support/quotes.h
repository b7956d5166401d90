#ifndef DFA_SUPPORT_QUOTES_H
#define DFA_SUPPORT_QUOTES_H

/* Texts mark quoted source with these two bytes; each output turns them into its own quotes. */
#define QUOTE_OPEN "\001"
#define QUOTE_CLOSE "\002"
#define QUOTED(text) QUOTE_OPEN text QUOTE_CLOSE

#endif
