/** The immutable document: components, streams, cases, edits and history. */
@NullMarked
package matchpoint.flowsheet;

import org.jspecify.annotations.NullMarked;
