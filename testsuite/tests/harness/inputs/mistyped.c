int quiet; /* { dg-warnign "quiet" } */
