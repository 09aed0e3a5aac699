using System.Text;
using Microsoft.Playwright;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Page;

/// <summary>The picture's controls, the vendors' commands, the console and the self-test.</summary>
[TestClass]
[DoNotParallelize]
public class ControlTests : PageTest
{
    [TestMethod]
    public async Task EachCoreGetsTheControlsOfItsCaps()
    {
        await Connect();
        await See(Page.Locator("#temperatures")).ToContainTextAsync("60.1 °C");
        var controls = new List<string>();
        foreach (string core in SimulatedRig.CoreNames())
        {
            await Go("Settings");
            await Input("core").SelectOptionAsync(core);
            await Go("Vendor commands");
            await See(Page.Locator("#vendor-summary")).ToContainTextAsync($"commands of {core},");
            await See(Page.Locator(".command").First).ToBeVisibleAsync();
            await Go("Overview");
            await Input("palette").SelectOptionAsync("black-hot");
            await See(Page.Locator("#log .ok").Last).ToHaveTextAsync("ok palette=black-hot");
            string[] keys = await Page.Locator(".row:visible")
                .EvaluateAllAsync<string[]>("rows => rows.map(row => row.dataset.key)");
            string zoom = keys.Contains("zoom") ? await Input("zoom").GetAttributeAsync("max") : "no";
            controls.Add($"{core}: {zoom} zoom, {string.Join(' ', keys.Intersect(["denoise", "reticle", "autoffc", "sync"]))}");
        }

        string[] expected =
        [
            "tm5x: no zoom, denoise autoffc",
            "lgc6122: 4 zoom, denoise reticle autoffc sync",
            "astir2: 8 zoom, denoise sync",
            "astir2-spi: 8 zoom, denoise reticle sync",
            "vdcmd-256: 2 zoom, denoise autoffc",
            "vdcmd-640: 2 zoom, autoffc",
        ];
        Assert.AreEqual(string.Join('\n', expected), string.Join('\n', controls));
    }

    [TestMethod]
    public async Task AControlShowsWhatTheCoreTookOrWhyItDidNot()
    {
        await Connect("--core", "lgc6122");

        await Input("zoom").FillAsync("2.5");
        await Enter("reticle-x", "100 200");
        await Enter("sync-hz", "45");
        await See(Input("sync")).ToHaveValueAsync("external");
        await Enter("sync-hz", "7");

        await See(Row("sync-hz").GetByRole(AriaRole.Alert)).ToContainTextAsync("40..50");
        await See(Input("sync-hz")).ToHaveValueAsync("45");
        await See(Row("zoom")).ToContainTextAsync("2.5×");
        Assert.Contains("x=100 y=200", await Ask("reticle"));
    }

    [TestMethod]
    public async Task ThePageFollowsAButtonOnTheBoard()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await See(Input("palette")).ToHaveValueAsync("white-hot");

        board.Press();

        await See(Input("palette")).ToHaveValueAsync("iron-red");
        await See(Row("palette").GetByLabel("Unsaved")).ToBeVisibleAsync();
        await See(Page.Locator("#log .event").Last).ToHaveTextAsync("! button 1 short ok palette=iron-red");
    }

    [TestMethod]
    public async Task ACommandThatNeedsConfirmIsSentOnlyAfterTheUserAgrees()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await Go("Vendor commands");
        await Page.GetByLabel("emissivity value 1").FillAsync("64");
        await Button("Set emissivity").ClickAsync();

        await Page.GetByLabel("calibrate-one-point value 1").FillAsync("300 confirm");
        await Page.Keyboard.PressAsync("Enter");
        await See(Dialog).ToContainTextAsync("Run calibrate-one-point?");
        await Page.Keyboard.PressAsync("Enter");
        await Button("Run load-measurement-defaults").ClickAsync();
        await Page.Keyboard.PressAsync("Escape");
        await Button("Get emissivity").ClickAsync();
        await See(Page.Locator("[data-name=emissivity] output")).ToHaveTextAsync("emissivity=64");
        Assert.DoesNotContain("do ", board.Received);

        await Button("Run load-measurement-defaults").ClickAsync();
        await Button("Run it").ClickAsync();
        await See(Page.Locator("[data-name=load-measurement-defaults] output")).ToHaveTextAsync("ok");
        await Button("Get emissivity").ClickAsync();
        await See(Page.GetByLabel("emissivity value 1")).ToHaveValueAsync("128");
    }

    [TestMethod]
    public async Task TheCamerasCommandsGoToTheCamera()
    {
        await Connect();
        await Go("Vendor commands");
        await Page.GetByRole(AriaRole.Radio, new() { Name = "Camera" }).CheckAsync();
        await Page.GetByLabel("Find a command").FillAsync("compress");

        await Page.GetByLabel("compression value 1").FillAsync("80");
        await Page.Keyboard.PressAsync("Enter");

        await See(Page.Locator(".command:visible output")).ToHaveClassAsync("good");
        Assert.AreEqual("ok compression=80", await Ask("camera get compression"));
    }

    [TestMethod]
    public async Task TheConsoleWorksWithEchoAndTraceAndItsChangesShowEverywhere()
    {
        await Connect();

        await Ask("echo on");
        await Ask("trace on");
        Assert.AreEqual("ok flip=v", await Ask("flip v"));
        await See(Page.Locator("#log")).ToContainTextAsync("> 02 00");
        await Page.Keyboard.PressAsync("ArrowUp");
        await See(Page.Locator("#command")).ToHaveValueAsync("flip v");
        await Ask("set contrast 255");

        await Go("Overview");
        await See(Page.GetByRole(AriaRole.Radio, new() { Name = "Up-down" })).ToBeCheckedAsync();
        await See(Input("contrast")).ToHaveValueAsync("100");
    }

    [TestMethod]
    public async Task TheSelfTestsReportHasTheDevicesTheBytesAndTheSettings()
    {
        await Connect();
        await Go("Self-test");

        await Button("Run the self-test").ClickAsync();
        string report = Encoding.UTF8.GetString(await Download("Save the report"));

        await See(Page.Locator(".step").First).ToContainTextAsync("get chip");
        await See(Page.Locator(".step .lamp").First).ToHaveTextAsync("Passed");
        foreach (string part in (string[])["model=SIM-VDCMD", "\n> 02 00\n", "\nok passed=", "\ncamera selftest", "  host="])
        {
            Assert.Contains(part, report);
        }
    }
}
