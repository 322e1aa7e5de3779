/** Which values a case gives, and what is then too much or missing. Internal to matching. */
@NullMarked
package matchpoint.matching.posing;

import org.jspecify.annotations.NullMarked;
