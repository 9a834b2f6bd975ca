#include <fierz.h>

#include <cstdio>
#include <memory>
#include <vector>

int main() {
  std::unique_ptr<fierz_element, decltype(&fierz_free)> element(
      fierz_create("g g > t t~ g", "orders=lc,full"), fierz_free);
  const int points = 3;
  std::vector<double> momenta(points * 5 * 4), values(points * 2), alpha_s(points, 0.118);
  if (!element || fierz_rambo(element.get(), 1000, 1, 0, points, momenta.data()) < 0 ||
      fierz_evaluate(element.get(), points, momenta.data(), alpha_s.data(), nullptr,
                     values.data()) < 0) {
    std::fprintf(stderr, "%s\n", fierz_last_error());
    return 1;
  }
  for (std::size_t i = 0; i < values.size(); i += 2) {
    std::printf("%.16e %.16e\n", values[i], values[i + 1]);
  }
}
