/* The corrected twin of faulty/stack-slot-below-first.c. */
enum { END, OPEN, CLOSE, WORD };
int next_token(void);

int hidden_words(void)
{
    int hidden[16];
    int depth = 0, words = 0, token;

    hidden[0] = 0;
    while ((token = next_token()) != END) {
        if (token == OPEN) {
            if (++depth >= 16)
                return -1;
            if (hidden[depth - 1])
                hidden[depth] = 1;
            else
                hidden[depth] = next_token() == WORD;
        } else if (token == CLOSE) {
            if (depth == 0)
                return -1;
            depth--;
        } else if (depth && hidden[depth]) {
            words++;
        }
    }
    return words;
}
