using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace ThermalBridge.Tests.Page;

/// <summary>The page by keyboard, in a narrow window, and under axe's accessibility rules.</summary>
[TestClass]
[DoNotParallelize]
public class AccessTests : PageTest
{
    [TestMethod]
    public async Task ABoardIsSetUpByKeyboardAlone()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await See(Row("autoffc").GetByLabel("On", new() { Exact = true })).ToBeCheckedAsync();

        await TabTo(Input("palette"));
        await Page.Keyboard.PressAsync("ArrowDown");

        // This core has four steps of detail, so one unit more would round back.
        await TabTo(Input("detail"));
        await See(Input("detail")).ToHaveValueAsync("67");
        await Page.Keyboard.PressAsync("ArrowRight");
        await See(Input("detail")).ToHaveValueAsync("100");
        await See(Unsaved).ToHaveTextAsync("2 unsaved");
        await See(Input("detail")).ToBeFocusedAsync();
        await TabTo(Row("flip").GetByLabel("None"));
        await Page.Keyboard.PressAsync("ArrowRight");

        await TabTo(Page.GetByRole(AriaRole.Link, new() { Name = "Buttons" }), "Shift+Tab");
        await Page.Keyboard.PressAsync("Enter");
        await TabTo(Input("button1-hold"));
        await Page.Keyboard.TypeAsync("snap");
        await Page.Keyboard.PressAsync("Tab");
        await TabTo(Page.GetByRole(AriaRole.Link, new() { Name = "Snapshots" }), "Shift+Tab");
        await Page.Keyboard.PressAsync("Enter");
        await TabTo(Button("Take a photo"));
        await Page.Keyboard.PressAsync("Space");
        await See(Page.GetByAltText("Photo IMG_0001.JPG")).ToBeVisibleAsync();
        await TabTo(Button("Save to board"), "Shift+Tab");
        await Page.Keyboard.PressAsync("Enter");

        await See(Unsaved).ToBeHiddenAsync();
        foreach (string line in (string[])["palette iron-red", "detail 100", "flip h", "button1-hold snap"])
        {
            Assert.Contains($"\n{line}\n", board.StoredSettings);
        }
    }

    [TestMethod]
    [DataRow(320, ColorScheme.Dark)]
    [DataRow(1280, ColorScheme.Light)]
    public async Task EveryViewFitsTheWindowAndPassesAxe(int width, ColorScheme scheme)
    {
        await Connect("--storage", Own(new TemporaryFolder()).Path);
        await Page.SetViewportSizeAsync(width, 700);
        await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await Ask("palette black-hot");
        await Go("Snapshots");
        await Button("Take a thermal still").ClickAsync();
        await See(Button("As PNG")).ToBeVisibleAsync();
        await Go("Self-test");
        await Button("Run the self-test").ClickAsync();
        await See(Button("Save the report")).ToBeVisibleAsync();
        await Page.Locator("details").EvaluateAllAsync<object>("all => all.forEach(details => details.open = true)");

        var problems = new List<string>();
        foreach (ILocator link in await Page.Locator("nav a").AllAsync())
        {
            await link.ClickAsync();
            await See(link).ToHaveAttributeAsync("aria-current", "page");
            string view = await link.TextContentAsync();
            int pageWidth = await Page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            problems.AddRange(pageWidth > width ? [$"{view} is {pageWidth} wide"] : []);
            AxeResult result = await Page.RunAxe();
            problems.AddRange(result.Violations.Select(violation => $"{view}: {violation.Id}: {violation.Nodes[0].Html}"));
        }

        Assert.AreEqual("", string.Join('\n', problems));
    }

    private async Task TabTo(ILocator target, string key = "Tab")
    {
        for (int presses = 0; !await target.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
        {
            Assert.IsLessThan(40, presses, $"Tab does not reach {target}");
            await Page.Keyboard.PressAsync(key);
        }
    }
}
