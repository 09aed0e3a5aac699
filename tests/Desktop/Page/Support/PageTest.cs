using Microsoft.Playwright;

namespace ThermalBridge.Tests.Page;

/// <summary>
/// A test of the set-up page in headless Chromium. It also fails if a script throws, if the content policy stops
/// anything, or if the page asks any other server.
/// </summary>
public abstract class PageTest
{
    private const float DeadlineMs = 90_000;

    private static readonly string Chromium = Environment.GetEnvironmentVariable("THERMALBRIDGE_CHROMIUM")
        ?? ((string[])["chromium", "chromium-browser", "google-chrome"]).Select(Tool.Find).FirstOrDefault(path => path != null);

    private readonly List<string> _faults = [];
    private readonly Stack<IDisposable> _parts = [];
    private IPlaywright _playwright;
    private IBrowser _browser;

    protected IPage Page { get; private set; }

    protected ILocator Unsaved => Page.Locator("#unsaved");

    protected ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    protected ILocator Notice => Page.Locator("#link-notice");

    [TestInitialize]
    public async Task StartBrowser()
    {
        if (Chromium == null)
        {
            Assert.Inconclusive("Skipped the set-up page's browser tests: install chromium, or set THERMALBRIDGE_CHROMIUM.");
        }

        Assertions.SetDefaultExpectTimeout(DeadlineMs);
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Chromium,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync",
            ],
        });
    }

    [TestCleanup]
    public async Task CloseEverything()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
        while (_parts.TryPop(out IDisposable part))
        {
            part.Dispose();
        }

        Assert.AreEqual("", string.Join('\n', _faults));
    }

    protected static ILocatorAssertions See(ILocator locator) => Assertions.Expect(locator);

    /// <summary>Keeps a part until the test has ended.</summary>
    protected T Own<T>(T part)
        where T : IDisposable
    {
        _parts.Push(part);
        return part;
    }

    /// <summary>Starts the tool, opens its page, and waits until the board's settings are known.</summary>
    protected async Task Connect(params string[] arguments)
    {
        await Open(arguments);
        await See(Page.Locator("[data-key=host]")).ToBeAttachedAsync();
    }

    protected async Task Open(params string[] arguments)
    {
        string address = Own(new UiTool(arguments)).Address.ToString();
        Page = await _browser.NewPageAsync(new() { ViewportSize = new() { Width = 1280, Height = 830 } });
        Page.SetDefaultTimeout(DeadlineMs);
        Page.PageError += (_, error) => _faults.Add(error);
        Page.Dialog += (_, dialog) => _faults.Add("a script opened a dialog: " + dialog.Message);
        Page.Console += (_, message) => _faults.AddRange(message.Text.Contains("Content Security") ? [message.Text] : []);
        Page.Request += (_, request) => _faults.AddRange(request.Url.Contains(address) ? [] : ["fetched " + request.Url]);
        await Page.GotoAsync(address);
    }

    protected Task Go(string view) => Page.GetByRole(AriaRole.Link, new() { Name = view }).ClickAsync();

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>The row of a setting, on the view that is shown.</summary>
    protected ILocator Row(string key) => Page.Locator($"[data-key={key}]:visible");

    protected ILocator Input(string key) => Row(key).Locator("input, select");

    protected async Task Enter(string key, string text)
    {
        await Input(key).FillAsync(text);
        await Input(key).PressAsync("Enter");
    }

    /// <summary>Types a line on the console view, and gives its final line.</summary>
    protected async Task<string> Ask(string line)
    {
        await Go("Console");
        await Button("Clear").ClickAsync();
        await Page.Locator("#command").FillAsync(line);
        await Page.Keyboard.PressAsync("Enter");
        return await Page.Locator("#log .ok, #log .err").Last.TextContentAsync();
    }

    protected async Task<byte[]> Download(string button)
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }
}
