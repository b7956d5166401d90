/* The first failure jumps to a cleanup block that frees a pointer not yet assigned. */
#include <stdlib.h>

extern char *load_template(const char *name);
extern char *expand_template(const char *text);
extern int send_page(const char *page);

int serve_template(const char *name)
{
    char *text;
    char *page;
    int sent = -1;

    text = load_template(name);
    if (text == NULL)
        goto finish;
    page = expand_template(text);
    if (page == NULL)
        goto finish;
    sent = send_page(page);
finish:
    free(page); /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
    free(text);
    return sent;
}
