#include <fierz.h>
#include <stdio.h>

int main(void) {
  double momenta[3][5][4];
  double values[3][2];
  fierz_element *element = fierz_create("g g > t t~ g", "orders=lc,full; alpha_s=0.118");
  if (!element || fierz_rambo(element, 1000, 1, 0, 3, &momenta[0][0][0]) < 0 ||
      fierz_evaluate(element, 3, &momenta[0][0][0], NULL, NULL, &values[0][0]) < 0) {
    fprintf(stderr, "%s\n", fierz_last_error());
    return 1;
  }
  for (int point = 0; point < 3; point++) {
    printf("%.16e %.16e\n", values[point][0], values[point][1]);
  }
  fierz_free(element);
  return 0;
}
