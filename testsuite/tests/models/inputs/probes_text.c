/* Probes of memory, strings, numbers and dates. */
#include "probe.h"

static int compare_bytes(const void *a, const void *b)
{
    return *(const char *)a - *(const char *)b;
}

void probe_memory(void)
{
    volatile size_t huge = PTRDIFF_MAX;
    for (size_t size = 24; size; size = size == huge ? 0 : huge) {
        CALL(malloc, size);
        CALL(valloc, size);
        CALL(calloc, size, 3);
        CALL(aligned_alloc, 8, size);
        CALL(memalign, 64, size);
        CALL(posix_memalign, UNSET(void *), 64, size);
        CALL(realloc, NULL, size);
        CALL(realloc, malloc(1), size);
        CALL(reallocarray, malloc(1), size, 3);
    }
    CALL(realloc, malloc(1), 0);
    CALL(reallocarray, malloc(1), 0, 1);
    CALL(reallocarray, malloc(1), 1, 0);
    CALL(malloc_usable_size, malloc(1));
    CALL(malloc_trim, 0);
    DO(free, NULL);
    DO(free, malloc(1));
    CALL(strdup, TEXT("text"));
    CALL(strndup, copy_of("te", 2), 2);
    CALL(wcsdup, TEXT(L"text"));

    CALL(memcpy, room(4), copy_of("abcd", 4), 4);
    CALL(memcpy, room(4), room(4), 0);
    CALL(memmove, room(8), TEXT("abcd"), 4);
    CALL(mempcpy, room(4), TEXT("abcd"), 4);
    DO(bcopy, TEXT("abcd"), room(4), 4);
    CALL(memccpy, room(4), TEXT("abcd"), 'd', 4);
    CALL(memccpy, room(4), TEXT("abcd"), 'x', 4);
    CALL(memset, room(4), 0, 4);
    CALL(memset, room(8), 1, 4);
    DO(bzero, room(4), 4);
    DO(explicit_bzero, room(8), 4);
    CALL(memcmp, TEXT("ab"), TEXT("ac"), 3);
    CALL(bcmp, TEXT("ab"), TEXT("ab"), 3);
    for (int byte = 'a'; byte <= 'b'; byte++) {
        CALL(memchr, TEXT("bcd"), byte, 3);
        CALL(memrchr, TEXT("bcd"), byte, 3);
        CALL(memmem, TEXT("bcd"), 3, SET(char, byte), 1);
        CALL(bsearch, SET(char, byte), TEXT("bcd"), 3, 1, compare_bytes);
    }
    CALL(rawmemchr, TEXT("bcd"), 'c');
    DO(qsort, TEXT("cab"), 3, 1, compare_bytes);

    void *page = CALL(mmap, NULL, 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CALL(mmap, NULL, huge, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CALL(mlock, room(8), 8);
    CALL(munlock, room(8), 8);
    CALL(dladdr, room(8), UNSET(Dl_info));
    CALL(dladdr, page, UNSET(Dl_info));
    for (int odd = 1; odd >= 0; odd--) {
        CALL(mprotect, (char *)page + odd, 4096, PROT_READ);
        CALL(msync, (char *)page + odd, 4096, MS_ASYNC);
        CALL(madvise, (char *)page + odd, 4096, MADV_NORMAL);
        CALL(munmap, (char *)page + odd, 4096);
    }
}

static void probe_splitting(void)
{
    char **rest = UNSET(char *), **field = SET(char *, TEXT("a,b"));
    CALL(strtok, TEXT("a,b,"), ",");
    CALL(strtok_r, TEXT(","), ",", UNSET(char *));
    CALL(strtok_r, TEXT("a,b,"), ",", rest);
    for (int nth = 0; nth < 3; nth++) {
        CALL(strtok, NULL, ",");
        CALL(strtok_r, NULL, ",", rest);
        CALL(strsep, field, ",");
    }
    CALL(dirname, TEXT("a/b"));
    CALL(dirname, NULL);
    CALL(__xpg_basename, TEXT("a/b/"));
}

static void probe_classes(void)
{
    for (int c = EOF; c < 'z'; c += 'B') {
        CALL(isalnum, c), CALL(isalpha, c), CALL(isblank, c), CALL(iscntrl, c), CALL(isdigit, c);
        CALL(isgraph, c), CALL(islower, c), CALL(isprint, c), CALL(ispunct, c), CALL(isspace, c);
        CALL(isupper, c), CALL(isxdigit, c), CALL(tolower, c), CALL(toupper, c), CALL(toascii, c);
        CALL(iswalpha, c), CALL(iswupper, c), CALL(towlower, c), CALL(towupper, c);
        CALL(btowc, c), CALL(wctob, c), CALL(wcwidth, c);
    }
    CALL(iswctype, 'a', wctype("alpha"));
    CALL(__ctype_b_loc);
    CALL(__ctype_get_mb_cur_max);
}

static void probe_environment(void)
{
    CALL(setenv, "PROBE", "1", true);
    CALL(getenv, "PROBE");
    CALL(secure_getenv, "PROBE");
    CALL(unsetenv, "PROBE");
    CALL(getenv, "PROBE");
    CALL(secure_getenv, "PROBE");
    CALL(putenv, TEXT("PROBE=2"));
    CALL(setenv, "", "1", true);
    CALL(unsetenv, "");
    CALL(clearenv);
    CALL(setlocale, LC_ALL, NULL);
    CALL(setlocale, LC_ALL, "../none");
    CALL(localeconv);
    CALL(nl_langinfo, CODESET);
    CALL(gettext, TEXT("message"));
}

void probe_strings(void)
{
    CALL(strcpy, room(3), TEXT("ab"));
    CALL(stpcpy, room(8), TEXT("ab"));
    CALL(strncpy, room(6), TEXT("ab"), 6);
    CALL(strncpy, room(2), copy_of("ab", 2), 2);
    CALL(stpncpy, room(6), TEXT("ab"), 6);
    CALL(strcat, strcpy(room(8), "ab"), TEXT("cd"));
    CALL(strncat, strcpy(room(8), "ab"), TEXT("cd"), 100);
    CALL(strxfrm, room(8), TEXT("ab"), 8);
    CALL(strxfrm, NULL, TEXT("ab"), 0);
    CALL(strlen, TEXT("abc"));
    CALL(strnlen, TEXT("abc"), 2);
    CALL(strchrnul, TEXT("abc"), 'x');
    CALL(strchr, TEXT("abc"), 0);
    for (char *other = TEXT("b"); *other <= 'c'; ++*other) {
        char *text = TEXT("ab");
        CALL(strcmp, text, other), CALL(strcasecmp, text, other), CALL(strcoll, text, other);
        CALL(strncmp, text, other, 100), CALL(strncasecmp, text, other, 100);
        CALL(strspn, text, other), CALL(strcspn, text, other), CALL(strverscmp, text, other);
        CALL(strchr, text, *other), CALL(strrchr, text, *other);
        CALL(index, text, *other), CALL(rindex, text, *other);
        CALL(strstr, text, other), CALL(strcasestr, text, other), CALL(strpbrk, text, other);
        CALL(fnmatch, other, "b", 0);
    }
    for (int code = 1; code < 2000; code += 1000) {
        CALL(strerror, code), CALL(strsignal, code), CALL(gai_strerror, code);
        CALL(strerror_r, code, room(64), 64);
    }
    probe_splitting();
    probe_classes();
    probe_environment();
}

static void probe_conversion(const char *text, size_t size, wchar_t c)
{
    CALL(mblen, text, size);
    CALL(mbtowc, UNSET(wchar_t), text, size);
    CALL(mbtowc, NULL, NULL, 0);
    CALL(mbrlen, text, size, SET(mbstate_t, 0));
    CALL(mbrtowc, UNSET(wchar_t), text, size, SET(mbstate_t, 0));
    CALL(mbrtoc16, UNSET(char16_t), text, size, SET(mbstate_t, 0));
    CALL(mbrtoc32, UNSET(char32_t), text, size, SET(mbstate_t, 0));
    CALL(mbstowcs, room(4 * sizeof c), text, 4);
    CALL(mbstowcs, NULL, text, 4);
    CALL(mbsrtowcs, room(4 * sizeof c), SET(const char *, text), 4, SET(mbstate_t, 0));
    CALL(wctomb, room(MB_CUR_MAX), c);
    CALL(wcrtomb, room(MB_CUR_MAX), c, NULL);
    CALL(c32rtomb, room(MB_CUR_MAX), c, SET(mbstate_t, 0));
    wchar_t wide[] = {c, 0};
    CALL(wcstombs, room(8), &*wide, 8);
    CALL(wcsrtombs, room(8), SET(const wchar_t *, wide), 8, NULL);
}

void probe_wide_text(void)
{
    const size_t three = 3 * sizeof(wchar_t);
    wchar_t **rest = UNSET(wchar_t *);
    CALL(wmemcpy, room(three), TEXT(L"abc"), 3);
    CALL(wmemmove, room(three), TEXT(L"abc"), 3);
    CALL(wmemset, room(three), L'a', 3);
    CALL(wcscpy, room(three), TEXT(L"a"));
    CALL(wcsncpy, room(three), TEXT(L"a"), 3);
    CALL(wcscat, wcscpy(room(three), L"a"), TEXT(L"b"));
    CALL(wcsncat, wcscpy(room(three), L"a"), TEXT(L"bc"), 1);
    CALL(wcsxfrm, room(three), TEXT(L"a"), 3);
    CALL(wcslen, TEXT(L"ab"));
    CALL(wcsnlen, TEXT(L"ab"), 1);
    CALL(wcstok, TEXT(L","), L",", rest);
    CALL(wcstok, TEXT(L"a,b,"), L",", rest);
    for (wchar_t *other = TEXT(L"b"); *other <= L'c'; ++*other) {
        wchar_t *text = TEXT(L"ab");
        CALL(wcscmp, text, other), CALL(wcscoll, text, other), CALL(wcsncmp, text, other, 9);
        CALL(wmemcmp, text, other, 2), CALL(wcsspn, text, other), CALL(wcscspn, text, other);
        CALL(wcschr, text, *other), CALL(wcsrchr, text, *other), CALL(wmemchr, text, *other, 2);
        CALL(wcsstr, text, other), CALL(wcspbrk, text, other);
        CALL(wcstok, NULL, L",", rest);
    }
    CALL(mbsinit, NULL);
    CALL(mbrtowc, UNSET(wchar_t), NULL, 0, NULL);
    CALL(setlocale, LC_ALL, "C.UTF-8");
    probe_conversion("\xc3\xa9", 2, 0xe9);
    probe_conversion("\xc3\xa9", 1, 0);
    probe_conversion("\xff", 1, -2);
    probe_conversion("", 1, L'a');
}

static void probe_math(double x)
{
    CALL(fabs, x), CALL(ceil, x), CALL(floor, x), CALL(trunc, x), CALL(round, x), CALL(rint, x);
    CALL(copysign, x, x), CALL(fmax, x, x), CALL(fmin, x, x), CALL(nearbyint, x);
    CALL(sqrt, x), CALL(log, x), CALL(log10, x), CALL(exp, x), CALL(asin, x), CALL(sin, x);
    CALL(pow, x, x), CALL(fmod, x, x), CALL(ldexp, x, 2000), CALL(lround, x), CALL(ilogb, x);
    CALL(frexp, x, UNSET(int)), CALL(frexpf, x, UNSET(int)), CALL(frexpl, x, UNSET(int));
    CALL(modf, x, UNSET(double)), CALL(modff, x, UNSET(float)), CALL(modfl, x, UNSET(long double));
    CALL(remquo, 7.0, x, UNSET(int));
    DO(sincos, x, UNSET(double), UNSET(double));
}

static void probe_parsing(const char *text, const wchar_t *wide)
{
    CALL(atoi, text), CALL(atol, text), CALL(atoll, text), CALL(atof, text);
    CALL(strtol, text, NULL, 10);
    CALL(strtol, text, UNSET(char *), 10), CALL(strtoll, text, UNSET(char *), 10);
    CALL(strtoul, text, UNSET(char *), 10), CALL(strtoull, text, UNSET(char *), 10);
    CALL(strtoimax, text, UNSET(char *), 10), CALL(strtoumax, text, UNSET(char *), 10);
    CALL(strtod, text, UNSET(char *)), CALL(strtof, text, UNSET(char *));
    CALL(strtold, text, UNSET(char *));
    CALL(wcstol, wide, UNSET(wchar_t *), 10), CALL(wcstoul, wide, UNSET(wchar_t *), 10);
    CALL(wcstod, wide, UNSET(wchar_t *));
}

void probe_numbers(void)
{
    probe_parsing(TEXT("12 x"), TEXT(L"12 x"));
    probe_parsing(TEXT("x"), TEXT(L"x"));
    probe_parsing(TEXT("99999999999999999999e9999"), TEXT(L"99999999999999999999e9999"));
    probe_math(-2.5);
    probe_math(0);
    probe_math(INFINITY);
    CALL(abs, -1), CALL(labs, -1), CALL(ffs, 8), CALL(ffsll, INT64_MIN);
    DO(div, 0, 2);
    DO(srand, 1);
    CALL(rand), CALL(random), CALL(lrand48), CALL(rand_r, SET(unsigned, 1));
    CALL(fegetenv, UNSET(fenv_t));
    CALL(feholdexcept, UNSET(fenv_t));
    CALL(fegetexceptflag, UNSET(fexcept_t), FE_ALL_EXCEPT);
    CALL(getrandom, room(8), 8, 0);
    CALL(getrandom, room(300), 300, 0);
    CALL(getrandom, room(8), 8, -1);
    CALL(getentropy, room(8), 8);
    CALL(getentropy, room(300), 300);
}

static struct tm *date_in(int year)
{
    struct tm *parts = UNSET(struct tm);
    parts->tm_sec = parts->tm_min = parts->tm_hour = parts->tm_mday = 1;
    parts->tm_mon = year == INT32_MAX ? year : 1;
    parts->tm_year = year;
    return parts;
}

static void probe_dates(time_t moment, int year)
{
    CALL(localtime, SET(time_t, moment)), CALL(gmtime, SET(time_t, moment));
    CALL(ctime, SET(time_t, moment));
    CALL(localtime_r, SET(time_t, moment), UNSET(struct tm));
    CALL(gmtime_r, SET(time_t, moment), UNSET(struct tm));
    CALL(ctime_r, SET(time_t, moment), room(26));
    CALL(timegm, date_in(year));
    struct tm *parts = date_in(year);
    parts->tm_isdst = -1;
    CALL(mktime, parts);
    parts = date_in(year);
    parts->tm_wday = 0;
    CALL(asctime, parts);
    CALL(asctime_r, parts, room(26));
}

void probe_time(void)
{
    CALL(time, NULL), CALL(time, UNSET(time_t)), CALL(clock);
    CALL(times, UNSET(struct tms));
    CALL(gettimeofday, UNSET(struct timeval), NULL);
    CALL(gettimeofday, UNSET(struct timeval), UNSET(struct timezone));
    for (int wrong = 0; wrong <= 1000; wrong += 1000) {
        CALL(timespec_get, UNSET(struct timespec), TIME_UTC + wrong);
        CALL(clock_gettime, CLOCK_MONOTONIC + wrong, UNSET(struct timespec));
        CALL(clock_getres, CLOCK_MONOTONIC + wrong, UNSET(struct timespec));
        CALL(getitimer, ITIMER_VIRTUAL + wrong, UNSET(struct itimerval));
        CALL(setitimer, ITIMER_VIRTUAL + wrong, SET(struct itimerval, 0), UNSET(struct itimerval));
        CALL(nanosleep, SET(struct timespec, -wrong, 1), UNSET(struct timespec));
        CALL(clock_nanosleep, CLOCK_MONOTONIC, 0, SET(struct timespec, -wrong, 1), NULL);
    }
    CALL(sleep, 0), CALL(usleep, 1);
    probe_dates(86400, 99);
    probe_dates(sizeof(time_t) == 8 ? INT64_MAX : 0, INT32_MAX);
    for (size_t size = 3; size < 9; size += 5) {
        CALL(strftime, room(size), size, "%Y", date_in(99));
        CALL(wcsftime, room(size * sizeof(wchar_t)), size, L"%Y", date_in(99));
    }
    CALL(strptime, TEXT("1999"), "%Y", SET(struct tm, 0));
    CALL(strptime, TEXT("x"), "%Y", SET(struct tm, 0));
}
