/* Answers the core's questions about stored code, and hands the rest on to the compiler. */
#ifndef DFA_PROJECT_LOAD_STORED_HOST_H
#define DFA_PROJECT_LOAD_STORED_HOST_H

#include "project/load/loader.h"

/*
 * Puts itself in front of the host of the loader's unit, which may be null. A host has no state of
 * its own, so it serves one loader at a time.
 */
void stored_host_install(struct loader *loader);

/* The type is read only when it is asked about. */
host_handle shape_handle(struct loader *loader, uint64_t key);

#endif
