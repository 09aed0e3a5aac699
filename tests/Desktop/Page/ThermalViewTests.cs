using System.Text;
using Microsoft.Playwright;
using StbImageSharp;
using ThermalBridge.Tests.Render;

namespace ThermalBridge.Tests.Page;

/// <summary>Thermal stills on the page. The simulated scene is 20.10 °C at 0, 0 and 60.10 °C at 160, 48.</summary>
[TestClass]
[DoNotParallelize]
public class ThermalViewTests : PageTest
{
    private ILocator Picture => Page.Locator(".thermal");

    private ILocator Probe => Page.Locator("#probe");

    [TestMethod]
    public async Task AStillHasColoursAScaleAndTheTemperatureUnderThePointer()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await Go("Snapshots");

        await Button("Take a thermal still").ClickAsync();

        await See(Page.Locator(".scale span").First).ToHaveTextAsync("20.1 °C");
        await See(Page.Locator(".scale span").Last).ToHaveTextAsync("60.1 °C");
        LocatorBoundingBoxResult box = await Picture.BoundingBoxAsync();
        await Page.Mouse.MoveAsync(box.X + (box.Width * 160.5f / 256), box.Y + (box.Height * 48.5f / 192));
        await See(Probe).ToHaveTextAsync("60.1 °Cat 160, 48");
        await Picture.PressAsync("Shift+ArrowDown");
        await Picture.PressAsync("ArrowLeft");
        await See(Probe).ToContainTextAsync("at 159, 58");
        Assert.AreEqual("255,253,232", await ColourAt(160, 48));
        await Page.GetByLabel("Colours").SelectOptionAsync("black-hot");
        Assert.AreEqual(("0,0,0", "255,255,255"), (await ColourAt(160, 48), await ColourAt(0, 0)));

        CollectionAssert.AreEqual(await File.ReadAllBytesAsync(board.Storage.PathOf("IMG_0001.TIF")), await Download("Download"));
        Assert.AreEqual(255, ImageResult.FromMemory(await Download("As PNG")).Data[0]);
        Assert.AreEqual("60.10", Encoding.ASCII.GetString(await Download("As CSV")).Split("\r\n")[48].Split(',')[160]);

        // One pixel is hot, and the others rise by a few degrees towards the bottom right.
        Assert.AreNotEqual("0,0,0", await ColourAt(255, 191));
        await Page.GetByLabel("More contrast").CheckAsync();
        await See(Page.Locator(".scale span").Last).ToContainTextAsync("23.");
        Assert.AreEqual("0,0,0", await ColourAt(255, 191));
        ImageResult png = ImageResult.FromMemory(await Download("As PNG"), ColorComponents.Grey);
        Assert.AreEqual(0, png.Data[(575 * png.Width) + 767]);
    }

    [TestMethod]
    public async Task WithoutStorageAStillComesStraightToThePageAndDvpVideoGetsTheCure()
    {
        await Connect("--core", "vdcmd-256");
        await Go("Snapshots");

        await Button("Take a thermal still").ClickAsync();
        await See(Page.Locator("#viewer")).ToContainTextAsync("SNAP_0001.TIF");
        await See(Picture).ToBeVisibleAsync();
        await See(Button("Take a photo")).ToBeHiddenAsync();

        await Ask("config video dvp");
        await Go("Snapshots");
        await Button("Take a thermal still").ClickAsync();
        await See(Page.Locator("#snap-problem")).ToContainTextAsync("video spi");
    }

    [TestMethod]
    public async Task BothPicturesOfOneSnapshotAppearAndAForeignTiffGetsAReason()
    {
        WiredBoard board = Own(new WiredBoard(folder =>
            File.WriteAllBytes(folder.PathOf("IMG_0001.TIF"), SampleStill.Bytes(metadata: null))));
        await Connect(board.Path);
        await Go("Snapshots");
        await Button("IMG_0001.TIF").ClickAsync();
        await See(Page.Locator("#viewer")).ToContainTextAsync("it has no temperature scale");

        await Ask("config snap-source both");
        await Ask("press 4");

        await Go("Snapshots");
        await See(Page.Locator("#tiles .name")).ToHaveTextAsync(["IMG_0003", "IMG_0002", "IMG_0001"]);
        await Button("IMG_0003.TIF").ClickAsync();
        await See(Picture).ToBeVisibleAsync();
    }

    private Task<string> ColourAt(int x, int y) => Picture.Locator("canvas")
        .EvaluateAsync<string>($"canvas => canvas.getContext('2d').getImageData({x}, {y}, 1, 1).data.slice(0, 3).join()");
}
