/* Probes of what _FORTIFY_SOURCE calls. The room exceeds the size, so that the two cannot be mixed
 * up. */
#include "probe.h"

void probe_fortified(void)
{
    int ends[2], fd = open("file", O_RDONLY);
    FILE *stream = fopen("file", "r");
    if (fd < 0 || !stream || socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0 ||
        write(ends[0], "abcdefgh", 8) != 8)
        abort();
    CALL(__read_chk, fd, room(4), 4, 99);
    CALL(__pread_chk, fd, room(4), 4, 1, 99);
    CALL(__readlink_chk, "link", room(2), 2, 99);
    CALL(__readlinkat_chk, AT_FDCWD, "link", room(2), 2, 99);
    CALL(__getcwd_chk, room(1000), 1000, 9999);
    CALL(__realpath_chk, "link", room(PATH_MAX), PATH_MAX);
    CALL(__gethostname_chk, room(256), 256, 999);
    CALL(__recv_chk, ends[1], room(4), 4, 99, 0);
    CALL(__recvfrom_chk, ends[1], room(4), 4, 99, 0, NULL, NULL);
    CALL(__poll_chk, SET(struct pollfd, fd, POLLIN, 0), 1, 0, 99);
    CALL(__fgets_chk, room(4), 99, 4, stream);
    CALL(__fread_chk, room(4), 99, 2, 2, stream);
    CALL(__open_2, "file", O_RDONLY);
    CALL(__openat_2, AT_FDCWD, "none", O_RDONLY);
    CALL(__snprintf_chk, room(4), 4, 1, 99, TEXT("%d"), 123456);
    CALL(__sprintf_chk, room(4), 1, 99, TEXT("%d"), 12);
    CALL(__asprintf_chk, UNSET(char *), 1, TEXT("%d"), 12);
    CALL(__fprintf_chk, stdout, 1, TEXT("%d"), 12);
    CALL(__wmemcpy_chk, room(2 * sizeof(wchar_t)), TEXT(L"ab"), 2, 99);
    CALL(__wcsncpy_chk, room(2 * sizeof(wchar_t)), TEXT(L"a"), 2, 99);
    DO(__explicit_bzero_chk, room(4), 4, 99);
}
