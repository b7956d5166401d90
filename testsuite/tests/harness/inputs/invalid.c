int variable = ; /* { dg-error "expected expression" } */
