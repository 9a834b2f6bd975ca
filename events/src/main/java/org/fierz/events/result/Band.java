package org.fierz.events.result;

/**
 * The uncertainties of a cross section from its scales and densities, as factors on it.
 *
 * @param least of the nine with mu_R and mu_F halved, kept or doubled
 * @param greatest of those
 * @param pdf one standard deviation, by the set's error type
 * @since 0.3
 */
public record Band(double least, double greatest, double pdf) {
  /** The least of the nine cross sections. */
  public double scaleDown(Estimate sigma) {
    return Math.min(least * sigma.value(), greatest * sigma.value());
  }

  /** The greatest of the nine cross sections. */
  public double scaleUp(Estimate sigma) {
    return Math.max(least * sigma.value(), greatest * sigma.value());
  }

  /** The error from the densities. */
  public double pdfError(Estimate sigma) {
    return pdf * Math.abs(sigma.value());
  }
}
