package org.jrlip.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jrlip.engine.search.FirstFit;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Metric;
import org.jrlip.model.Point;
import org.jrlip.model.Site;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReportsInBrowserTest {
  private static final String HOSTILE = "</script><b>x</b><img src=x onerror=alert(1)>\"'&amp;";

  @TempDir Path folder;

  private Path report(Result result) {
    PlanReport.write(result, folder.resolve("plan.html"));
    return folder.resolve("plan.html");
  }

  @Test
  void theComparisonDrawsItsChartsAndKeepsNamesAsText() throws Exception {
    Path report =
        Comparison.builder()
            .addInstance(TestData.instance("h-5-30").toBuilder().name(HOSTILE).build())
            .addOptimizer(Optimizers.named("hsde"))
            .addOptimizer(Optimizers.named("ga"))
            .runs(3)
            .options(SolveOptions.builder().maxEvaluations(400).build())
            .command("jrlip compare " + HOSTILE)
            .build()
            .run(folder)
            .report();
    assertThat(
            Browser.ask(
                report,
                """
                const charts = [...document.querySelectorAll('.chart')];
                return [charts.map(chart => chart.querySelectorAll('svg path[stroke="#d55e00"]').length > 0), document.querySelectorAll('main b, main img').length,
                    document.querySelectorAll('h2')[1].textContent, document.querySelector('#settings').textContent.includes('Timefold 1.')].join(' ');\
                """))
        .isEqualTo("true,true,true 0 " + HOSTILE + ": 30 customers, 30 candidate sites true");
  }

  @Test
  void theMapZoomsAndKeepsNamesAsTextWithTilesOff() throws Exception {
    Instance instance =
        Instance.builder()
            .name(HOSTILE)
            .metric(Metric.HAVERSINE)
            .majorOrderingCost(5)
            .maxCycleTime(0.1)
            .addSite(
                Site.builder("S")
                    .name(HOSTILE)
                    .point(Point.geographic(50, 8))
                    .holdingCost(1)
                    .capacity(40)
                    .build())
            .addCustomer(
                Customer.builder("C")
                    .name(HOSTILE)
                    .point(Point.geographic(51, 9))
                    .demand(10)
                    .build())
            .build();
    assertThat(
            Browser.ask(
                report(new ExactOptimizer().solve(instance)),
                """
                const {view: map, canvas} = document.querySelector('.network').networkMap;
                const zoom = map.getZoom();
                map.setZoom(zoom - 2, {animate: false});
                map.fire('mousemove', {latlng: map.getCenter(), containerPoint: canvas.onScreen(canvas.customers[0])});
                const tips = [...document.querySelectorAll('.leaflet-tooltip, .center-label')].map(tip => tip.textContent.includes('<b>x</b>'));
                const zoomedOut = zoom - map.getZoom();
                document.querySelector('#centers tbody tr').click();
                return [zoomedOut, map.getZoom() === zoom, tips, document.querySelectorAll('main b, main img').length, document.querySelector('#centers').textContent.includes('25.0%'),
                    document.querySelector('.warning').textContent.includes('upper bound'), document.querySelector('#customers td').textContent].join(' ');\
                """))
        .isEqualTo("2 true true,true 0 true true " + HOSTILE + " (C)");
  }

  @Test
  void withoutCoordinatesThereIsStillACalendar() throws Exception {
    // Silver's optimum orders the last two items every third time.
    assertThat(
            Browser.ask(
                report(new ExactOptimizer().solve(TestData.instance("silver-1976"))),
                """
                const rows = [...document.querySelectorAll('#calendar tbody tr')].slice(1, -1);
                return [document.querySelector('#map'), ...rows.map(row => [...row.cells].slice(1, 8).map(cell => cell.textContent ? 'x' : '-').join(''))].join(' ');\
                """))
        .isEqualTo(" xxxxxxx xxxxxxx x-x-x-x x--x--x x--x--x");
  }

  @Test
  void manyCustomersAreDrawnOnACanvasAndFoundBySearch() throws Exception {
    Instance.Builder builder = TestData.example();
    IntStream.range(2, 22_842)
        .forEach(
            j ->
                builder.addCustomer(
                    Customer.builder("C" + j)
                        .point(Point.planar(j % 151, j % 149))
                        .demand(1)
                        .build()));
    assertThat(
            Browser.ask(
                report(Result.of(new FirstFit(builder.build()).plan().orElseThrow(), "first fit")),
                """
                const before = document.querySelector('#customer-count').textContent;
                const search = document.querySelector('#customer-search');
                search.value = 'c22841';
                search.dispatchEvent(new Event('input'));
                return [before, document.querySelector('#customers td').textContent, document.querySelectorAll('#map canvas').length, document.querySelectorAll('*').length < 2000].join(' ');\
                """))
        .isEqualTo("200 of 22,841 shown C22841 1 true");
  }

  @Test
  void labelsKeepApartOnLandThatIsCroppedAndTilesAreNotOfferedInAFile() throws Exception {
    Instance.Builder builder = Instance.builder().metric(Metric.HAVERSINE);
    SplittableRandom random = new SplittableRandom(2);
    for (int j = 0; j < 40; j++) {
      Point point =
          j == 0
              ? Point.geographic(40.4, -3.7)
              : Point.geographic(48 + random.nextDouble(3), 6 + random.nextDouble(6));
      builder
          .addSite(Site.builder("Center number " + j).point(point).build())
          .addCustomer(Customer.builder("C" + j).point(point).demand(1).build());
    }
    Path report = report(new ExactOptimizer().solve(builder.build()));
    assertThat(Files.size(report)).isLessThan(350_000);
    assertThat(
            Browser.ask(
                report,
                """
                const boxes = [...document.querySelectorAll('.center-label')].map(label => label.getBoundingClientRect());
                const collide = boxes.some(a => boxes.some(b => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom));
                const {view, canvas} = document.querySelector('.network').networkMap;
                const blue = ([red, , blue]) => blue > red;
                const isSea = (position) => blue(canvas.pen.getImageData(view.latLngToContainerPoint(position).x, view.latLngToContainerPoint(position).y, 1, 1).data);
                return [boxes.length > 5, collide, isSea([45.5, -4]), isSea([46, 2]), document.querySelector('[data-shows=tiles]').offsetParent].join(' ');\
                """))
        .isEqualTo("true false true false ");
  }

  @Test
  void showsTheShareOfDemandWithinEachDistanceAndTheCostsParts() throws Exception {
    // A quarter of the demand is 5 from the site, and the rest 8.
    Instance instance =
        TestData.example()
            .addCustomer(Customer.builder("C2").point(Point.planar(3, 12)).demand(900).build())
            .build();
    assertThat(
            Browser.ask(
                report(new ExactOptimizer().solve(instance)),
                """
                const [costs, shares] = [...document.querySelectorAll('.bars')].map(chart => [...chart.querySelectorAll('dl div')]);
                return [costs[0].textContent, costs[0].querySelector('rect').getAttribute('width'), ...shares.slice(3).map(row => row.textContent)].join(' ');\
                """))
        .isEqualTo("Fixed500.00 100.00% 40.0% 525.0% 625.0% 725.0% 8100.0%");
  }

  @Test
  void theTradeoffDrawsItsCurveAndEachPlan() throws Exception {
    Path report =
        Tradeoff.analyse(
                TestData.instance("w-5-30"),
                2,
                4,
                new ExactOptimizer(),
                SolveOptions.builder().build())
            .write(folder, "");
    assertThat(
            Browser.ask(
                report,
                """
                const centers = [...document.querySelectorAll('.choices button')].map(button => {
                  button.click();
                  return document.querySelectorAll('.center-label').length;
                });
                return [centers, document.querySelectorAll('.chart svg path[fill="#d55e00"]').length >= 3].join(' ');\
                """))
        .isEqualTo("2,3,4 true");
  }
}
