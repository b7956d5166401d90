#ifdef __OPTIMIZE_SIZE__
#warning [dfa-overflow]
#endif
