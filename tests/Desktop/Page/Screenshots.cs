namespace ThermalBridge.Tests.Page;

/// <summary>Walks to the views that the manual shows. THERMALBRIDGE_UPDATE_DOCS=1 also saves their pictures.</summary>
[TestClass]
[DoNotParallelize]
public class Screenshots : PageTest
{
    [TestMethod]
    public async Task TheManualsViewsAreReachedAsItSays()
    {
        await Connect("--storage", Own(new TemporaryFolder()).Path);
        await Input("palette").SelectOptionAsync("iron-red");
        await Input("zoom").FillAsync("1.5");
        await See(Unsaved).ToHaveTextAsync("2 unsaved");
        await See(Page.Locator("#temperatures")).ToContainTextAsync("60.1 °C");
        await Keep("setup-page-overview.png");

        await Button("Set the clock from this PC").ClickAsync();
        await Go("Snapshots");
        await Button("Take a photo").ClickAsync();
        await See(Button("Download")).ToBeVisibleAsync();
        await Button("Take a thermal still").ClickAsync();
        await Page.GetByLabel("More contrast").CheckAsync();
        await Page.Locator(".thermal").HoverAsync(new() { Position = new() { X = 250, Y = 220 } });
        await See(Page.Locator("#viewer")).ToContainTextAsync(" UTC");
        await Keep("setup-page-thermal.png");
    }

    private async Task Keep(string name)
    {
        if (Environment.GetEnvironmentVariable("THERMALBRIDGE_UPDATE_DOCS") == "1")
        {
            await Page.EvaluateAsync("document.activeElement.blur()");
            await See(Page.Locator(".toast:visible")).ToHaveCountAsync(0);
            await Page.ScreenshotAsync(new() { Path = Repository.PathOf("docs/images/" + name), FullPage = true });
        }
    }
}
