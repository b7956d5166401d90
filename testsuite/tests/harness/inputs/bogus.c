#warning wrong /* { dg-bogus "wrong" } */
