using Microsoft.Playwright;

namespace ThermalBridge.Tests.Page;

/// <summary>The page on a serial port whose far end comes, goes and changes.</summary>
[TestClass]
[DoNotParallelize]
public class LinkTests : PageTest
{
    private ILocator Lamp => Page.Locator("#link-lamp");

    [TestMethod]
    public async Task AfterAReplugThePageGoesOnAndHalfALineDoesNotRun()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await Input("palette").SelectOptionAsync("black-hot");
        await See(Unsaved).ToHaveTextAsync("1 unsaved");

        board.Unplug();
        await See(Notice).ToContainTextAsync($"{board.Path} is gone");
        Assert.StartsWith("err timeout", await Ask("config motion on"));
        board.Inject("flip h\r\nconfig interval 6");
        board.Plug();

        await See(Lamp).ToHaveTextAsync("Connected");
        Assert.AreEqual("ok interval=0", await Ask("config interval"));
        Assert.DoesNotContain("motion", board.Received);
        await Go("Overview");
        await See(Page.GetByRole(AriaRole.Radio, new() { Name = "Left-right" })).ToBeCheckedAsync();
        await See(Row("palette").GetByLabel("Unsaved")).ToBeVisibleAsync();
    }

    [TestMethod]
    public async Task ABoardThatLostItsPowerTooHasNothingUnsaved()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await Input("palette").SelectOptionAsync("black-hot");
        await See(Unsaved).ToBeVisibleAsync();

        board.PowerOff();
        await See(Notice).ToContainTextAsync("Nothing answers");
        board.PowerOn();

        await See(Input("palette")).ToHaveValueAsync("white-hot");
        await See(Unsaved).ToBeHiddenAsync();
    }

    [TestMethod]
    public async Task WhenNothingAnswersThePageSaysWhatToDoAndFindsTheBoardsRate()
    {
        WiredBoard board = Own(new WiredBoard());
        board.Inject("config host-baud 38400\r\n");
        await Open(board.Path);

        await See(Notice).ToContainTextAsync($"Nothing answers on {board.Path} at 115200 baud");
        await See(Notice).ToContainTextAsync("TX to RX");
        await Button("Try other rates").ClickAsync();

        await See(Page.Locator("#board-card")).ToContainTextAsync("38400 baud");
        Assert.AreEqual("ok host-baud=38400", await Ask("config host-baud"));
    }

    [TestMethod]
    public async Task ARateTypedOnTheConsoleIsFollowed()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);

        Assert.AreEqual("ok host-baud=57600", await Ask("config host-baud 57600"));

        Assert.AreEqual("ok flip=h", await Ask("flip h"));
        Assert.AreEqual(57600, board.BaudRate);
    }

    [TestMethod]
    public async Task ABoardInMavlinkIsRecognisedAndItsConsoleOpened()
    {
        WiredBoard board = Own(new WiredBoard());
        board.Inject("config host mavlink save\r\n");
        await Open(board.Path);

        await Button("Open the console").ClickAsync();
        await See(Page.Locator("#warnings")).ToContainTextAsync("MAVLink is paused", new() { UseInnerText = true });
        await Input("palette").SelectOptionAsync("black-hot");
        await Button("Save to board").ClickAsync();
        await See(Page.Locator("#toasts")).ToContainTextAsync("Saved");
        await Button("Resume now").ClickAsync();

        await See(Lamp).ToHaveTextAsync("MAVLink");
        Assert.Contains("\npalette black-hot\n", board.StoredSettings);
        Assert.Contains("\nhost mavlink\n", board.StoredSettings);
    }

    [TestMethod]
    public async Task AnAutopilotsPortIsNamedAsTheWrongOne()
    {
        PseudoTerminal port = Own(new PseudoTerminal());
        port.Serve(() =>
        {
            port.Read(200);
            port.Write(Hex.Parse("FD 09 00 00 00 01 01 00 00 00 00 00 00 00 02 03 51 04 03 E7 1E"));
        });

        await Open(port.Path);

        await See(Notice).ToContainTextAsync("seems to be an autopilot");
    }

    [TestMethod]
    public async Task ACoreThatDoesNotAnswerGetsAdviceAndNoControls()
    {
        PseudoTerminal core = Own(new PseudoTerminal());

        await Connect("--core", "tm5x:" + core.Path);

        await See(Page.Locator("#core-card")).ToContainTextAsync($"No answer from tm5x on {core.Path}");
        await See(Page.Locator("#core-controls")).ToBeHiddenAsync();
        await See(Lamp).ToHaveTextAsync("Connected");
    }

    [TestMethod]
    public async Task TheReleasedFirmwareIsAskedNothingThatItLacks()
    {
        RecordedBoard board = Own(new RecordedBoard());
        await Connect(board.Path);

        await See(Input("brightness")).ToHaveValueAsync("50");
        await See(Button("Set the clock from this PC")).ToBeHiddenAsync();
        await Go("Snapshots");
        await See(Page.Locator("#gallery-summary")).ToContainTextAsync("no storage");
        await See(Button("Take a thermal still")).ToBeHiddenAsync();
        await Go("Self-test");
        await Button("Run the self-test").ClickAsync();
        await Download("Save the report");
        await Go("Settings");
        await Download("Save to a file");

        Assert.AreEqual("", string.Join(", ", board.Unknown));
    }

    [TestMethod]
    public async Task ADevicesTextStaysText()
    {
        const string Markup = "<img src=x onerror=alert(1)><script>alert(2)</script>";
        RecordedBoard board = Own(new RecordedBoard());
        board.Answers["info"] =
            $"ok bridge=0.1.0 board=\"{Markup}\" core=vdcmd-256 model=\"{Markup} \\\" serial=forged \\x0D\\x0A\"";
        board.Answers["camera info"] = board.Answers["info"];
        board.Answers["caps"] = "  palette 0..99999999999 <b>bold</b>=1|__proto__=2\n  zoom <i>\n  flip\n  constructor\nok";
        board.Answers["list"] = $"  get/set name a|<b>: {Markup}\n  <b>\nok";
        board.Answers["config"] = $"  host=console\n  constructor=\"{Markup}\"  # {Markup}\n  \u00FF\u001B[2J\nok";
        board.Answers["files"] = $"  {Markup}.JPG bytes=1\n  ../SETTINGS.JPG bytes=1\n  IMG_0001.JPG bytes=<b>\nok files=3";
        board.Answers["send IMG_0001.JPG"] = $"err storage {Markup}";
        board.Answers["selftest"] = $"  {Markup}\n  err device {Markup}\nerr device {Markup}";
        await Connect(board.Path);

        await See(Page.Locator("#core-card dd").First).ToHaveTextAsync($"{Markup} \" serial=forged \\x0D\\x0A");
        await See(Page.Locator("#board-card .name")).ToHaveTextAsync(Markup);
        await See(Input("palette")).ToContainTextAsync("<b>bold</b>");
        board.Send($"! fault \"{Markup}\"\n! button 1 short err device {Markup}");
        await See(Page.Locator("#warnings")).ToContainTextAsync(Markup);
        await See(Page.Locator("#log")).ToContainTextAsync($"! button 1 short err device {Markup}");
        await See(Page.Locator("#vendor-rows")).ToContainTextAsync(Markup);
        await See(Page.Locator("[data-key=constructor] input")).ToHaveValueAsync(Markup);
        await Go("Snapshots");
        await Page.Locator("#tiles button").ClickAsync();
        await See(Page.Locator("#viewer")).ToContainTextAsync(Markup);
        await Go("Self-test");
        await Button("Run the self-test").ClickAsync();
        await See(Page.Locator(".step")).ToContainTextAsync(Markup);

        await See(Page.Locator("body :is(b, i, script, img[src=x])")).ToHaveCountAsync(0);
    }
}
