/* A switch over a plain int has no default, so an unlisted paper code leaves the width unset. */
extern int tray_paper_code(int tray);
extern void set_print_width(int tray, int millimetres);

void configure_tray(int tray, int margin)
{
    int width;

    switch (tray_paper_code(tray)) {
    case 3:
        width = 297;
        break;
    case 4:
        width = 210;
        break;
    case 5:
        width = 148;
        break;
    }
    if (margin >= 0 && margin < 50)
        set_print_width(tray, width - 2 * margin); /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
}
