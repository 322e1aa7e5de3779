/** What the window works on: the open document, its latest result, and the user's settings. */
@NullMarked
package matchpoint.ui.state;

import org.jspecify.annotations.NullMarked;
