/** The multinomial logit, its features, and the fitting of their coefficients. */
@NullMarked
package tourlens.driver.logit;

import org.jspecify.annotations.NullMarked;
