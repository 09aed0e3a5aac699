using System.Text;
using Microsoft.Playwright;

namespace ThermalBridge.Tests.Page;

/// <summary>Changing, saving and copying settings.</summary>
[TestClass]
[DoNotParallelize]
public class SettingsTests : PageTest
{
    private ILocator Toasts => Page.Locator("#toasts");

    [TestMethod]
    public async Task AChangeIsMarkedUntilItIsSavedAlsoAfterAReload()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await Go("Buttons");

        await Enter("button2-long", "flip h");
        await Enter("button1-long", "");
        await Enter("button3-long", "dance");

        await See(Row("button3-long").GetByRole(AriaRole.Alert)).ToContainTextAsync("No command dance");
        await See(Unsaved).ToHaveTextAsync("2 unsaved");
        await Page.ReloadAsync();
        await See(Row("button2-long").GetByLabel("Unsaved")).ToBeVisibleAsync();
        await See(Row("button2-short").GetByLabel("Unsaved")).ToBeHiddenAsync();
        await Button("Save to board").ClickAsync();
        await See(Unsaved).ToBeHiddenAsync();
        Assert.Contains("\nbutton1-long none\n", board.StoredSettings);
        Assert.Contains("\nbutton2-long flip h\n", board.StoredSettings);
        await Button("Try button 2 long").ClickAsync();
        await See(Unsaved).ToHaveTextAsync("1 unsaved");
    }

    [TestMethod]
    public async Task ASaveThatFailsLeavesTheMarksAndTheChangesCanBeUndone()
    {
        await Connect();
        await Go("Settings");
        await Enter("interval", "600");
        await See(Unsaved).ToHaveTextAsync("1 unsaved");

        await Button("Save to board").ClickAsync();
        await See(Toasts).ToContainTextAsync("--storage DIR");
        await Unsaved.ClickAsync();
        await See(Dialog).ToContainTextAsync("0 → 600");
        await Button("Undo them").ClickAsync();

        await See(Unsaved).ToBeHiddenAsync();
        Assert.AreEqual("ok interval=0", await Ask("config interval"));
    }

    [TestMethod]
    public async Task AVendorsChoiceCountsAsUnsavedUntilItIsForgotten()
    {
        await Connect();
        await Ask("set emissivity 64");
        await Go("Vendor commands");

        await See(Page.Locator("#choices")).ToContainTextAsync("set emissivity 64");
        await See(Unsaved).ToHaveTextAsync("1 unsaved");
        await Button("Forget the thermal core's settings").ClickAsync();

        await See(Page.Locator("#choices")).ToBeHiddenAsync();
        await See(Unsaved).ToBeHiddenAsync();
    }

    [TestMethod]
    public async Task AnAlarmThatIsSetOnThePageIsShownWhenItGoesOff()
    {
        await Connect();
        await Go("Buttons");

        await Enter("alarm", "flip h");
        await Enter("alarm-above", "55");

        await See(Page.Locator("#warnings")).ToContainTextAsync("The temperature alarm went off, at 60.10 °C");
        await Go("Overview");
        await See(Row("flip").GetByLabel("Left-right")).ToBeCheckedAsync();
    }

    [TestMethod]
    public async Task TheBoardTakesEveryChoiceThatAMenuOffers()
    {
        await Connect("--core", "none");
        string[] lines = await Page.Locator("[data-settings] .row:not([data-key=host], [data-key=core], [data-key=camera])")
            .EvaluateAllAsync<string[]>("""
                rows => rows.flatMap(row => [...row.querySelectorAll('option:enabled')]
                  .map(option => `config ${row.dataset.key} ${option.value}`))
                """);

        Tool.Result result = Tool.Run(string.Join('\n', lines), "--core", "none");

        Assert.Contains("config rc-snap 18", lines);
        Assert.AreEqual(0, result.ExitCode, result.Output);
    }

    [TestMethod]
    public async Task SettingsReachAnotherBoardWholeThoughTheyChangeItsRateAndProtocol()
    {
        WiredBoard first = Own(new WiredBoard());
        WiredBoard second = Own(new WiredBoard());
        await Connect(first.Path);
        await Ask("core lgc6122");
        await Ask("zoom 3");
        await Ask("set video-source nuc");
        await Ask("camera set compression 80");
        await Ask("bind 4 hold camera do osd-text 1 1 \"a #b\"");
        await Go("Autopilot");
        await Input("rc-zoom").SelectOptionAsync("7");
        await Input("host").SelectOptionAsync("mavlink");
        await Input("host-baud").SelectOptionAsync("57600");
        await See(Page.Locator("#vehicle-guide")).ToContainTextAsync("SERIALn_BAUD57");
        await Go("Settings");
        byte[] file = await Download("Save to a file");
        await SaveAndSwitch();

        await Connect(second.Path);
        await Ask("camera set mirror on");
        await Load(file);
        await Button("Load").ClickAsync();
        await See(Toasts).ToContainTextAsync("Loaded");
        Assert.DoesNotContain("config host", second.Received);
        await SaveAndSwitch();

        Assert.AreEqual(first.StoredSettings, second.StoredSettings);
        string[] chosen =
            ["zoom 3.0", "rc-zoom 7", "host mavlink", "host-baud 57600", "1 1 \"a #b\"", "video-source nuc", "compression 80"];
        foreach (string line in chosen)
        {
            Assert.Contains(line + "\n", second.StoredSettings);
        }
    }

    [TestMethod]
    public async Task RemoteLoadsTheSameFile()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect();
        await Ask("palette black-hot");
        await Go("Autopilot");
        await Input("host").SelectOptionAsync("mavlink");
        await Input("host-baud").SelectOptionAsync("57600");
        await Go("Settings");

        Tool.Result result = Tool.Run(await Download("Save to a file"), "remote", board.Path);

        Assert.AreEqual(0, result.ExitCode, result.Output);
        Assert.Contains("\npalette black-hot\n", board.StoredSettings);
        Assert.Contains("\nhost mavlink\nhost-baud 57600\n", board.StoredSettings);
    }

    [TestMethod]
    public async Task AFileWithAnythingButSettingsSendsNothingAndARefusedLineIsNamed()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        (string Text, string Problem)[] files =
        [
            ("config interval 5\nrm IMG_0001.JPG\n", "Line 2 is not a setting"),
            ("config interval 5\ndo reset-all confirm\n", "Line 2 is not a setting"),
            ("config interval 5\n\nconfig host-baud 12\n", "Line 3 has a value that no board takes"),
            ("\0\u0001\u0002", "Line 1 is not a console line"),
            ("# nothing\n", "It holds no settings"),
        ];
        foreach ((string text, string problem) in files)
        {
            await Load(Encoding.UTF8.GetBytes(text));
            await See(Dialog).ToContainTextAsync(problem);
            await Button("Close").ClickAsync();
        }

        Assert.DoesNotContain("interval", board.Received);

        await Load([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("config zoom 9\r\nconfig interval 600\r\n")]);
        await Button("Load").ClickAsync();
        await See(Dialog).ToContainTextAsync("did not take 1 line");
        await See(Dialog).ToContainTextAsync("zoom is 1.0..2.0");
        await See(Input("interval")).ToHaveValueAsync("600");
    }

    [TestMethod]
    public async Task DamagedSettingsAreToldThoughTheEventCameBeforeThePage()
    {
        TemporaryFolder folder = Own(new TemporaryFolder());
        await File.WriteAllTextAsync(folder.PathOf("SETTINGS.CFG"), "thermalbridge-settings 1\ncrc32 00000000\n");

        await Connect("--storage", folder.Path);

        await See(Page.Locator("#warnings")).ToContainTextAsync("The stored settings are damaged");
    }

    private async Task Load(byte[] file)
    {
        await Go("Settings");
        IFileChooser chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Load from a file").ClickAsync());
        await chooser.SetFilesAsync(new FilePayload { Name = "settings.txt", MimeType = "text/plain", Buffer = file });
    }

    private async Task SaveAndSwitch()
    {
        await Button("Save to board").ClickAsync();
        await Button("Save and switch").ClickAsync();
        await See(Notice).ToContainTextAsync("ready for an autopilot at 57600 baud");
        await See(Unsaved).ToBeHiddenAsync();
    }
}
