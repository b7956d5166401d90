/* Probes of <stdio.h>, and of the functions that end a program. */
#include "probe.h"

static FILE *unbuffered(FILE *stream)
{
    setbuf(stream, NULL);
    return stream;
}

static FILE *at(long position)
{
    FILE *stream = fopen("file", "r");
    fseek(stream, position, SEEK_SET);
    return stream;
}

static void probe_reading(long position)
{
    CALL(fgetc, at(position)), CALL(getc, at(position)), CALL(getc_unlocked, at(position));
    CALL(fgets, room(4), 4, at(position));
    CALL(fgets, room(32), 32, at(position));
    CALL(fgets_unlocked, room(32), 32, at(position));
    CALL(fread, room(4), 1, 4, at(position));
    CALL(fread, room(32), 1, 32, at(position));
    CALL(fread, room(32), 4, 8, at(position));
    CALL(fread_unlocked, room(8), 4, 2, at(position));
    CALL(getline, SET(char *, NULL), UNSET(size_t), at(position));
    CALL(getline, SET(char *, malloc(2)), SET(size_t, 2), at(position));
    CALL(getdelim, SET(char *, NULL), SET(size_t, 0), ' ', at(position));
    CALL(fgetws, room(4 * sizeof(wchar_t)), 4, at(position));
    FILE *stream = at(position);
    CALL(getc, stream), CALL(feof, stream);
    DO(clearerr, stream);
    fseek(stdin, position, SEEK_SET);
    CALL(getchar);
}

static void probe_writing(FILE *stream)
{
    CALL(fputc, -2, stream), CALL(putc, 'a', stream), CALL(putc_unlocked, 'a', stream);
    CALL(fputs, TEXT("text"), stream), CALL(fputs_unlocked, TEXT("text"), stream);
    CALL(fwrite, TEXT("abc"), 2, 2, stream);
    CALL(fwrite, NULL, 1, 0, stream);
    CALL(fprintf, stream, TEXT("%d"), 1);
    CALL(feof, stream), CALL(ferror, stream), CALL(fileno, stream);
    DO(clearerr, stream);
    stdout = stream;
    CALL(puts, TEXT("text")), CALL(putchar, 'a'), CALL(printf, TEXT("%d"), 1);
}

static void probe_position(FILE *stream)
{
    fpos_t *position = UNSET(fpos_t);
    CALL(fseek, stream, 1, SEEK_SET), CALL(fseeko, stream, 1, SEEK_SET);
    CALL(ftell, stream), CALL(ftello, stream);
    if (CALL(fgetpos, stream, position) == 0)
        CALL(fsetpos, stream, position);
    DO(rewind, stream);
    CALL(ungetc, 'a', stream), CALL(ungetc, EOF, stream);
}

static FILE *with_closed_descriptor(void)
{
    FILE *stream = fopen("closed", "w");
    fputc('a', stream);
    close(fileno(stream));
    return stream;
}

void probe_streams(void)
{
    int ends[2];
    pipe(ends);
    for (const char *path = "file"; path; path = *path == 'f' ? "none" : NULL) {
        CALL(fopen, path, "r"), CALL(fopen64, path, "r"), CALL(freopen, path, "r", at(0));
    }
    CALL(freopen, NULL, "r", at(0));
    CALL(fdopen, -1, "r");
    probe_reading(0);
    probe_reading(10);
    probe_position(at(0));
    probe_position(CALL(fdopen, ends[0], "r"));
    probe_writing(unbuffered(fopen("written", "w")));
    probe_writing(unbuffered(at(0)));
    CALL(fflush, NULL), CALL(fflush, with_closed_descriptor());
    CALL(fclose, at(0)), CALL(fclose, with_closed_descriptor());
    CALL(setvbuf, at(0), room(64), _IOFBF, 64);
    CALL(setvbuf, at(0), NULL, _IOLBF, 0);
    FILE *stream = CALL(open_memstream, UNSET(char *), UNSET(size_t));
    CALL(fclose, stream);
    stream = CALL(fmemopen, room(8), 8, "w");
    CALL(fputc, 'a', stream);
    CALL(fclose, stream);
    for (int again = 0; again < 2; again++) {
        CALL(rename, "written", "renamed");
        CALL(remove, "renamed");
    }
}

static void probe_lists(const char *format, ...)
{
    va_list lists[4];
    for (int nth = 0; nth < 4; nth++)
        va_start(lists[nth], format);
    CALL(vsprintf, room(8), format, &*lists[0]);
    CALL(vsnprintf, room(2), 2, format, &*lists[1]);
    CALL(vasprintf, UNSET(char *), format, &*lists[2]);
    CALL(vfprintf, stdout, format, &*lists[3]);
    for (int nth = 0; nth < 4; nth++)
        va_end(lists[nth]);
}

void probe_formats(void)
{
    CALL(sprintf, room(8), TEXT("%d"), 12);
    CALL(snprintf, room(8), 8, TEXT("%d"), 12);
    CALL(snprintf, room(2), 2, TEXT("%d"), 1234);
    CALL(snprintf, NULL, 0, TEXT("%d"), 1234);
    CALL(snprintf, room(8), 8, TEXT("%lc"), 0x20ac);
    CALL(asprintf, UNSET(char *), TEXT("%d"), 12);
    CALL(asprintf, UNSET(char *), TEXT("%lc"), 0x20ac);
    CALL(dprintf, fileno(stdout), TEXT("%d"), 12), CALL(dprintf, -1, TEXT("%d"), 12);
    CALL(swprintf, room(4 * sizeof(wchar_t)), 4, TEXT(L"%d"), 12);
    probe_lists("%d", 123);
    CALL(sscanf, TEXT("12"), "%d", UNSET(int)), CALL(sscanf, TEXT(""), "%d", UNSET(int));
    CALL(fscanf, at(0), "%d", UNSET(int)), CALL(scanf, "%d", UNSET(int));
    DO(perror, NULL);
    DO(warn, NULL);
    DO(warnx, "%d", 1);
}

void probe_endings(void)
{
    END(exit, 0);
    END(_exit, 0);
    END(_Exit, 0);
    END(quick_exit, 0);
    END(abort);
    END(err, 0, NULL);
    END(errx, 0, "text");
    END(error, 1, 0, "text");
    END(error, 0, 0, "text");
    END(error_at_line, 1, 0, "file", 1, "text");
    END(error_at_line, 0, 0, "file", 1, "text");
    END(__assert_fail, "test", "file", 1, "function");
}
