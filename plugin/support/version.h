/* The Makefile reads the version from here too. */
#ifndef DFA_SUPPORT_VERSION_H
#define DFA_SUPPORT_VERSION_H

#define DFA_VERSION "1.0.0"

#endif
