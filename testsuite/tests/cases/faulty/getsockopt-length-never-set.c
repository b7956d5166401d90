/* The length that getsockopt reads as well as writes is handed over without a value. */
#include <sys/socket.h>

int receive_buffer_size(int fd)
{
    int size = 0;
    socklen_t length;

    if (getsockopt(fd, SOL_SOCKET, SO_RCVBUF, &size, &length) != 0) /* expect: uninit */ /* { dg-warning "dfa-(maybe-)?uninitialized" } */
        return -1;
    return size;
}
