/* The types that the system's headers give to functions, read from debugging information. */
#ifndef DFA_MODELS_DECLARED_H
#define DFA_MODELS_DECLARED_H

#include "ir/ir.h"
#include "summary/signature.h"

/* The library has a variable `declared_NAME` that points to each function NAME. */
bool declared_open(struct arena *arena, const char *library);
bool declared_signature(const char *name, struct signature *signature);
/*
 * Whether a function that sets an object of this type must write this byte. It need not write
 * padding, reserved members, or more of an array than its first element.
 */
bool declared_byte_matters(host_handle type, int64_t offset);

#endif
