package org.pulsewright.ui.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu bar. Features add their items to groups, which stand in this order between rules. */
public final class Menus {
  /** A group of items, in the menu that its name begins with. */
  public enum Group {
    FILE_NEW("_File"),
    FILE_OPEN("_File"),
    FILE_SAVE("_File"),
    FILE_EXCHANGE("_File"),
    FILE_QUIT("_File"),
    EDIT_UNDO("_Edit"),
    EDIT_PROBLEM("_Edit"),
    EDIT_PULSE("_Edit"),
    EDIT_RUNS("_Edit"),
    RUN_CONTROL("_Run"),
    RUN_LIVE("_Run"),
    RUN_MORE("_Run"),
    RUN_SHELL("_Run"),
    VIEW_LOOK("_View"),
    VIEW_PANELS("_View"),
    LEARN_GALLERY("_Learn"),
    LEARN_LESSONS("_Learn"),
    LEARN_MORE("_Learn"),
    HELP("_Help");

    private final String menu;

    Group(String menu) {
      this.menu = menu;
    }
  }

  private final MenuBar bar = new MenuBar();
  private final Map<Group, List<MenuItem>> groups = new EnumMap<>(Group.class);

  Menus() {}

  /** Call this while features are installed. */
  public void add(Group group, MenuItem... items) {
    groups.computeIfAbsent(group, key -> new ArrayList<>()).addAll(List.of(items));
  }

  /** Every item of every menu, without those of submenus. */
  public List<MenuItem> items() {
    return groups.values().stream().flatMap(List::stream).toList();
  }

  MenuBar bar() {
    return bar;
  }

  /** Fills the bar, once every feature has added its items. */
  void build() {
    Map<String, Menu> menus = new LinkedHashMap<>();
    groups.forEach(
        (group, items) -> {
          Menu menu = menus.computeIfAbsent(group.menu, title -> new Menu(title));
          if (!menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
          }
          menu.getItems().addAll(items);
        });
    menus.forEach(
        (title, menu) -> menu.setId("menu-" + title.substring(1).toLowerCase(Locale.ROOT)));
    bar.getMenus().setAll(menus.values());
  }
}
