/* Only the first two of the four margins are given a value, and the last one is then read. */
enum { LEFT, RIGHT, TOP, BOTTOM, SIDES };

extern short theme_indent(void);
extern void place_text(int x, int width, int height);

void lay_out_label(short box_width, short box_height)
{
    int margin[SIDES];
    int width, height;

    margin[LEFT] = theme_indent();
    margin[RIGHT] = 4;

    width = box_width - margin[LEFT] - margin[RIGHT];
    height = box_height - margin[BOTTOM]; /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
    place_text(margin[LEFT], width, height);
}
