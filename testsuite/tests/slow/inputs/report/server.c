/* A fault that needs settings.c, and one that does not. */
int read_port(int *port);
int listen_on(int port);

int start_server(void)
{
    /* The port comes from the environment. */
    int port;
    read_port(&port);
    return listen_on(port);
}

int share_of(int jobs)
{
    int workers = 0;
    if (jobs > 0)
        workers = 4;
    return jobs / workers;
}
