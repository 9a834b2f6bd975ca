/* fierz-olp, for generators that write an order and wait for the contract. */
#include <stdio.h>

#include "fierz.h"

int main(int count, char **arguments) {
  if (count != 3) {
    fputs("usage: fierz-olp ORDER CONTRACT\nAnswers a BLHA2 order file.\n", stderr);
    return 2;
  }
  int status;
  OLP_Order(arguments[1], arguments[2], &status);
  if (status == 1) return 0;
  fprintf(stderr, "fierz-olp: %s\n", fierz_last_error());
  return 2;
}
