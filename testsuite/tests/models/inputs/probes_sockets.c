/* Probes of sockets. They reach only each other, and no name is looked up. */
#include "probe.h"

/* With `sin_zero` unset. */
static struct sockaddr *loopback(in_port_t port)
{
    struct sockaddr_in *address = UNSET(struct sockaddr_in);
    address->sin_family = AF_INET;
    address->sin_port = port;
    address->sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    return (struct sockaddr *)address;
}

static socklen_t *address_size(void)
{
    return SET(socklen_t, sizeof(struct sockaddr_in));
}

/* Null unless the socket has a port of its own. */
static struct sockaddr *bind_to_loopback(int fd)
{
    struct sockaddr_in *own = UNSET(struct sockaddr_in);
    if (CALL(bind, fd, loopback(0), sizeof *own) != 0 ||
        CALL(getsockname, fd, own, address_size()) != 0)
        return NULL;
    return loopback(own->sin_port);
}

static void probe_connections(void)
{
    const socklen_t size = sizeof(struct sockaddr_in);
    int server = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
    struct sockaddr *address = bind_to_loopback(server);
    if (!address)
        return;
    CALL(bind, server, address, size);
    CALL(connect, socket(AF_INET, SOCK_STREAM, 0), address, size);
    CALL(listen, server, 8), CALL(listen, -1, 8);
    CALL(accept, server, NULL, NULL);
    CALL(accept, server, UNSET(struct sockaddr), address_size());
    CALL(getpeername, server, UNSET(struct sockaddr), address_size());
    fcntl(server, F_SETFL, 0);
    for (int nth = 0; nth < 3; nth++)
        if (CALL(connect, socket(AF_INET, SOCK_STREAM, 0), address, size) != 0)
            return;
    CALL(accept, server, NULL, UNSET(socklen_t));
    CALL(accept, server, UNSET(struct sockaddr), address_size());
    int peer = CALL(accept4, server, UNSET(struct sockaddr), address_size(), 0);
    CALL(getpeername, peer, UNSET(struct sockaddr), address_size());
    CALL(shutdown, peer, SHUT_WR), CALL(shutdown, -1, SHUT_WR);
}

static void probe_other_families(void)
{
    struct sockaddr_in6 *six = UNSET(struct sockaddr_in6);
    six->sin6_family = AF_INET6;
    six->sin6_port = 0;
    six->sin6_addr = in6addr_loopback;
    struct sockaddr_un *local = UNSET(struct sockaddr_un);
    local->sun_family = AF_UNIX;
    strcpy(local->sun_path, "socket");
    int six_fd = socket(AF_INET6, SOCK_STREAM, 0), local_fd = socket(AF_UNIX, SOCK_STREAM, 0);
    for (int again = 0; again < 2; again++) {
        CALL(bind, six_fd, six, sizeof *six);
        CALL(bind, local_fd, local, sizeof *local);
    }
}

static void probe_datagrams(void)
{
    int fd = socket(AF_INET, SOCK_DGRAM, 0);
    struct sockaddr *address = bind_to_loopback(fd);
    for (size_t size = 0; address && size <= 4; size += 4) {
        for (int nth = 0; nth < 3; nth++)
            if (CALL(sendto, fd, TEXT("abc"), size, 0, address, sizeof(struct sockaddr_in)) < 0)
                return;
        CALL(recvfrom, fd, room(8), 8, 0, NULL, NULL);
        CALL(recvfrom, fd, room(8), 8, 0, UNSET(struct sockaddr), address_size());
        CALL(recvfrom, fd, room(2), 2, MSG_TRUNC, UNSET(struct sockaddr), address_size());
    }
    CALL(recvfrom, fd, room(8), 8, MSG_DONTWAIT, UNSET(struct sockaddr), address_size());
}

static struct msghdr *message_of(void *bytes)
{
    struct msghdr *message = UNSET(struct msghdr);
    message->msg_name = NULL;
    message->msg_iov = SET(struct iovec, bytes, 4);
    message->msg_iovlen = 1;
    message->msg_controllen = 0;
    return message;
}

static void probe_pair(int from, int to)
{
    CALL(send, from, TEXT("abc"), 4, 0), CALL(recv, to, room(8), 8, 0);
    CALL(sendto, from, TEXT("abc"), 4, 0, NULL, 0), CALL(recv, to, room(2), 2, MSG_TRUNC);
    CALL(send, from, NULL, 0, 0), CALL(recv, to, room(8), 8, 0);
    CALL(sendmsg, from, message_of(TEXT("abc")), 0), CALL(recvmsg, to, message_of(room(4)), 0);
    CALL(setsockopt, to, SOL_SOCKET, SO_RCVBUF, SET(int, 4096), sizeof(int));
    CALL(getsockopt, to, SOL_SOCKET, SO_RCVBUF, UNSET(int), SET(socklen_t, sizeof(int)));
}

void probe_sockets(void)
{
    int ends[2];
    socketpair(AF_UNIX, SOCK_DGRAM, 0, ends);
    probe_pair(ends[0], ends[1]);
    probe_pair(-1, -1);
    CALL(getsockname, -1, UNSET(struct sockaddr), address_size());
    probe_connections();
    probe_other_families();
    probe_datagrams();
}

static struct addrinfo *numeric_hints(void)
{
    struct addrinfo *hints = UNSET(struct addrinfo);
    hints->ai_flags = AI_NUMERICHOST | AI_NUMERICSERV;
    hints->ai_family = AF_INET;
    hints->ai_socktype = SOCK_STREAM;
    hints->ai_protocol = 0;
    return hints;
}

void probe_addresses(void)
{
    const int numeric = NI_NUMERICHOST | NI_NUMERICSERV;
    CALL(htonl, 1), CALL(htons, 1), CALL(ntohl, 1), CALL(ntohs, 1);
    for (const char *text = "127.0.0.1"; text; text = *text == '1' ? "::1" : NULL) {
        CALL(inet_addr, text), CALL(inet_aton, text, UNSET(struct in_addr));
        CALL(inet_pton, AF_INET, text, UNSET(struct in_addr));
        CALL(inet_pton, AF_INET6, text, UNSET(struct in6_addr));
        CALL(inet_pton, AF_UNIX, text, UNSET(struct in6_addr));
        struct addrinfo **found = UNSET(struct addrinfo *);
        if (CALL(getaddrinfo, text, NULL, numeric_hints(), found) == 0)
            DO(freeaddrinfo, *found);
    }
    for (socklen_t size = 2; size <= 32; size += 30) {
        CALL(inet_ntop, AF_INET, SET(struct in_addr, 0), room(size), size);
        CALL(getnameinfo, loopback(1), sizeof(struct sockaddr_in), room(size), size, room(8), 8,
             numeric);
    }
    CALL(getnameinfo, loopback(1), sizeof(struct sockaddr_in), NULL, 0, room(8), 8, numeric);
}
