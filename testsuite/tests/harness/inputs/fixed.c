#warning found /* { dg-warning "found" "" { xfail *-*-* } } */
