package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;

/** Reads what an instance's builder holds so far. */
public final class Builders {
  private Builders() {}

  public static List<Site> sitesOf(Instance.Builder builder) {
    List<Site> sites = new ArrayList<>();
    builder.changeSites(
        site -> {
          sites.add(site);
          return site.toBuilder();
        });
    return sites;
  }
}
