/** The window: how it starts, its menus, and its files. */
@NullMarked
package matchpoint.ui;

import org.jspecify.annotations.NullMarked;
