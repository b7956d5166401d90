/* The operands of the test are in the wrong order, so the value is read before its guard. */
#include <stdbool.h>

extern int negotiated_level(int conn);
extern int send_packed(int conn, const char *text);
extern int send_plain(int conn, const char *text);
extern void count_message(int conn);

int send_message(int conn, const char *text, bool compress)
{
    int level;

    if (compress)
        level = negotiated_level(conn);
    count_message(conn);

    if (level > 0 && compress) /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
        return send_packed(conn, text);
    return send_plain(conn, text);
}
