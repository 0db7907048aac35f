package org.jrlip.engine.move;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.NearbySites;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.IndexSorter;

/**
 * Works out a random move of each kind on a draft. A move that finds nothing to do leaves the draft
 * as it was.
 */
final class MoveDesigner {
  private static final int NONE = Draft.NONE;
  private static final double FAR_RELOCATIONS = 0.2; // So that a center can leave its region.

  /** Another cycle time needs all multiples changed at once. */
  private static final double RESCALINGS = 0.3;

  private static final double WIDEST_RESCALING = Math.log(3);
  private static final int SAMPLE = 6; // Finds a good partner without scanning a center.

  private final Draft draft;
  private final Network network;
  private final NearbySites nearby;
  private final IndexSorter order;
  private final Optional<Repacker> repacker;

  MoveDesigner(Draft draft) {
    this.draft = draft;
    network = draft.network;
    nearby = new NearbySites(network, network.count::isExcluded);
    repacker = network.customersInteract ? Optional.of(new Repacker(draft)) : Optional.empty();
    order = new IndexSorter(network.customers);
  }

  void design(MoveKind kind, RandomGenerator random) {
    switch (kind) {
      case CHANGE -> change(random);
      case SWAP -> swap(random);
      case PILLAR -> movePillar(random);
      case OPEN_SITE -> openSite(random);
      case CLOSE_SITE -> evacuate(randomCenter(random), NONE, random);
      case RELOCATE -> relocate(random);
      case ORDER_MULTIPLE -> changeMultiples(random);
      case REPACK -> repacker.ifPresent(packer -> packer.design(random));
    }
    if (kind != MoveKind.REPACK) {
      repacker.ifPresent(Repacker::earn);
    }
    if (kind != MoveKind.ORDER_MULTIPLE) {
      draft.refitMultiples();
    }
  }

  /** A site near a customer, the nearer the likelier. */
  private int drawNear(int customer, RandomGenerator random) {
    double uniform = random.nextDouble();
    return nearby.at(customer, uniform * uniform * uniform);
  }

  private int randomCenter(RandomGenerator random) {
    return draft.center(random.nextInt(draft.centerCount()));
  }

  private int randomMember(int center, RandomGenerator random) {
    return draft.member(center, random.nextInt(draft.memberCount(center)));
  }

  /** A site near the customer whom, of two drawn, the center serves from closer by. */
  private int siteNear(int center, RandomGenerator random) {
    int first = randomMember(center, random);
    int second = randomMember(center, random);
    return drawNear(
        network.instance.distance(center, first) < network.instance.distance(center, second)
            ? first
            : second,
        random);
  }

  /**
   * Most often the cheapest other center, and now and then any, which a user's own constraint may
   * need.
   */
  private int otherCenter(int customer, RandomGenerator random) {
    int home = draft.siteOf(customer);
    int skipped = random.nextInt(4) == 0 ? cheapestCenter(customer, home, NONE, NONE, false) : NONE;
    return random.nextInt(20) == 0
        ? randomCenter(random)
        : cheapestCenter(customer, home, skipped, NONE, false);
  }

  private void change(RandomGenerator random) {
    int customer = random.nextInt(network.customers);
    int site = otherCenter(customer, random);
    if (site == NONE || random.nextInt(50) == 0) {
      site = drawNear(customer, random);
    }
    draft.assign(customer, site);
    if (draft.room(site) < 0 && draft.memberCount(site) > 0) {
      makeRoom(site, customer, random);
    }
  }

  /** Sends on, of a few members, the one that loses least at another center with room. */
  private void makeRoom(int site, int newcomer, RandomGenerator random) {
    int evicted = NONE;
    int refuge = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SAMPLE; i++) {
      int member = randomMember(site, random);
      int target =
          member == newcomer || network.demand.get(member) < -draft.room(site)
              ? NONE
              : cheapestCenter(member, site, NONE, NONE, true);
      if (target != NONE && draft.cost(target, member) - draft.costBefore(member) < least) {
        least = draft.cost(target, member) - draft.costBefore(member);
        evicted = member;
        refuge = target;
      }
    }
    if (evicted != NONE) {
      draft.assign(evicted, refuge);
    }
  }

  private void swap(RandomGenerator random) {
    int customer = random.nextInt(network.customers);
    int home = draft.siteOf(customer);
    int other = otherCenter(customer, random);
    if (other == NONE || other == home) {
      return;
    }
    int partner = randomMember(other, random);
    for (int i = random.nextInt(SAMPLE); i > 0; i--) {
      int rival = randomMember(other, random);
      partner =
          draft.cost(home, rival) - draft.costBefore(rival)
                  < draft.cost(home, partner) - draft.costBefore(partner)
              ? rival
              : partner;
    }
    draft.assign(customer, other);
    draft.assign(partner, home);
  }

  private void movePillar(RandomGenerator random) {
    int center = randomCenter(random);
    int site = siteNear(center, random);
    for (int i = 0; i < draft.memberCount(center); i++) {
      draft.assign(draft.member(center, i), site);
    }
  }

  private void openSite(RandomGenerator random) {
    int site = random.nextInt(network.sites);
    draft.drawSize(site, random);
    if (draft.isServing(site)) {
      attract(site);
    } else if (draft.hasRoomToOpen(site)) {
      draft.setMultiple(
          site,
          network.bestMultiple(
              site, network.totalDemand / (draft.centerCount() + 1), draft.cycleTime()));
      attract(site);
    }
  }

  private void relocate(RandomGenerator random) {
    int center = randomCenter(random);
    int site =
        random.nextDouble() < FAR_RELOCATIONS
            ? random.nextInt(network.sites)
            : siteNear(center, random);
    if (!draft.isServing(site)
        && (draft.hasRoomToOpen(site) || !network.count.isRequired(center))) {
      draft.setMultiple(site, network.bestMultiple(site, draft.load(center), draft.cycleTime()));
      draft.drawSize(site, random);
      if (network.capacities.canBind()) {
        // The center's own customers come first: they have nowhere else to go.
        evacuate(center, site, random);
        attract(site);
      } else {
        attract(site);
        evacuate(center, site, random);
      }
    }
  }

  private void changeMultiples(RandomGenerator random) {
    if (random.nextDouble() < RESCALINGS) {
      double cycleTime =
          draft.cycleTime() * Math.exp((2 * random.nextDouble() - 1) * WIDEST_RESCALING);
      for (int i = 0; i < draft.centerCount(); i++) {
        draft.setMultiple(
            draft.center(i),
            network.bestMultiple(draft.center(i), draft.load(draft.center(i)), cycleTime));
      }
      return;
    }
    int center = randomCenter(random);
    boolean rarer = draft.multiple(center) == 1 || random.nextBoolean();
    if (rarer && draft.multiple(center) == network.maxMultiple) {
      return;
    }
    draft.setMultiple(center, draft.multiple(center) + (rarer ? 1 : -1));
    if (rarer) {
      release(center);
    } else {
      attract(center);
    }
  }

  /**
   * Brings the site every customer that gains; under a capacity, those first that gain most per
   * unit.
   */
  private void attract(int site) {
    Amounts lanes = network.row(site);

    order.clear();
    for (int j = 0; j < lanes.length(); j++) {
      double change = lanes.get(j) + draft.stockCost(site, j) - draft.costBefore(j);
      if (change < 0 && draft.siteOf(j) != site) {
        order.add(j, change / network.demand.get(j));
      }
    }
    if (network.capacities.canBind()) {
      order.sort();
    }
    for (int rank = 0; rank < order.size(); rank++) {
      if (network.demand.get(order.get(rank)) <= draft.room(site)) {
        draft.assign(order.get(rank), site);
      }
    }
  }

  /** Lets go the customers that are now cheaper elsewhere. */
  private void release(int center) {
    for (int i = 0; i < draft.memberCount(center); i++) {
      int member = draft.member(center, i);
      int other = cheapestCenter(member, center, NONE, NONE, true);
      if (other != NONE && draft.cost(other, member) < draft.cost(center, member)) {
        draft.assign(member, other);
      }
    }
  }

  /** Sends a center's customers to the cheapest centers with room, counting a newly opened site. */
  private void evacuate(int center, int opened, RandomGenerator random) {
    int count = draft.memberCount(center);
    int offset = random.nextInt(count);
    for (int i = 0; i < count; i++) {
      int member = draft.member(center, (i + offset) % count);
      if (draft.siteOf(member) == center) {
        int site = cheapestCenter(member, center, NONE, opened, true);
        draft.assign(member, site == NONE ? center : site);
      }
    }
  }

  private int cheapestCenter(
      int customer, int excluded, int alsoExcluded, int opened, boolean needsRoom) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int i = opened == NONE ? 0 : -1; i < draft.centerCount(); i++) {
      int site = i < 0 ? opened : draft.center(i);
      double cost = draft.cost(site, customer);
      if (cost < least
          && site != excluded
          && site != alsoExcluded
          && (i < 0 || draft.isServing(site))
          && (!needsRoom || draft.room(site) >= network.demand.get(customer))) {
        least = cost;
        best = site;
      }
    }
    return best;
  }
}
