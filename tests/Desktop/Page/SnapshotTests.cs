using Microsoft.Playwright;
using StbImageSharp;

namespace ThermalBridge.Tests.Page;

/// <summary>Taking, fetching and showing pictures.</summary>
[TestClass]
[DoNotParallelize]
public class SnapshotTests : PageTest
{
    private ILocator Viewer => Page.Locator("#viewer");

    private ILocator Photo => Viewer.GetByRole(AriaRole.Img);

    private ILocator Tiles => Page.Locator("#tiles button");

    [TestMethod]
    public async Task APhotoIsStoredShownDownloadedAndDeleted()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await Go("Snapshots");

        await Button("Take a photo").ClickAsync();

        await See(Photo).ToHaveJSPropertyAsync("naturalWidth", 640);
        CollectionAssert.AreEqual(await File.ReadAllBytesAsync(board.Storage.PathOf("IMG_0001.JPG")), await Download("Download"));
        await Button("Delete").ClickAsync();
        await Dialog.GetByRole(AriaRole.Button, new() { Name = "Delete" }).ClickAsync();
        await See(Tiles).ToHaveCountAsync(0);
        Assert.DoesNotContain("IMG_0001.JPG", board.Storage.Names);
    }

    [TestMethod]
    public async Task WithoutStorageAPhotoComesStraightToThePage()
    {
        await Connect();
        await Go("Snapshots");

        await Button("Take a photo").ClickAsync();

        await See(Viewer).ToContainTextAsync("Not on the board");
        Assert.AreEqual(640, ImageResult.FromMemory(await Download("Download")).Width);
    }

    [TestMethod]
    public async Task AButtonsPicturesAppearWhetherItStoresOrSendsThem()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await Ask("bind 1 short snap");
        await Go("Snapshots");
        await See(Page.Locator("#gallery-summary")).ToContainTextAsync("0 images");

        board.Press();
        await See(Button("IMG_0001.JPG")).ToBeVisibleAsync();
        await Ask("bind 1 short snap send");
        await Go("Snapshots");
        board.Press();

        await See(Photo).ToHaveAttributeAsync("alt", "Photo SNAP_0001.JPG");
    }

    [TestMethod]
    public async Task TenThousandImagesAreListedOnceAndNoneIsFetchedUnasked()
    {
        WiredBoard board = Own(new WiredBoard(folder =>
        {
            for (int number = 1; number <= 10_000; number++)
            {
                File.WriteAllBytes(folder.PathOf($"IMG_{number:D4}.JPG"), [0xFF]);
            }
        }));
        await Connect(board.Path);
        await Go("Snapshots");

        await See(Page.Locator("#gallery-summary")).ToContainTextAsync("10,000 images");
        await See(Tiles).ToHaveCountAsync(15);
        await See(Tiles.First).ToHaveAccessibleNameAsync("IMG_10000.JPG");
        await Button("Older images").ClickAsync();
        await See(Tiles.First).ToHaveAccessibleNameAsync("IMG_9985.JPG");
        await Button("Take a photo").ClickAsync();
        await See(Photo).ToHaveAttributeAsync("alt", "Photo IMG_10001.JPG");
        await Page.GetByLabel("Find an image").FillAsync("_004");
        await See(Tiles).ToHaveCountAsync(10);
        Assert.AreEqual((1, 1), (Count("files\r\n"), Count("send ")));

        await Button("Load previews").ClickAsync();
        await See(Page.Locator("#tiles img")).ToHaveCountAsync(10);
        await Tiles.First.ClickAsync();
        await See(Viewer).ToContainTextAsync("It may be damaged");
        await Page.ReloadAsync();
        await See(Page.Locator("#gallery-summary")).ToContainTextAsync("Refresh to list");
        Assert.AreEqual((1, 11), (Count("files\r\n"), Count("send ")));

        int Count(string text) => board.Received.Split(text).Length - 1;
    }

    [TestMethod]
    public async Task ATransferShowsItsProgressAndSurvivesACancelAndAReplug()
    {
        WiredBoard board = Own(new WiredBoard(folder =>
            File.WriteAllBytes(folder.PathOf("IMG_0001.JPG"), new byte[900_000])));
        board.IsPaced = true;
        await Connect(board.Path);
        await Go("Snapshots");

        await Tiles.ClickAsync();
        await See(Page.Locator("#activity")).ToContainTextAsync("of 900 kB");
        await Page.WaitForFunctionAsync("() => document.querySelector('progress').value > 0.01");
        await Button("Cancel").ClickAsync();
        await See(Viewer).ToContainTextAsync("It was not received");
        await See(Page.Locator("#log .ok").Last).ToHaveTextAsync("ok cancelled=send");

        await Button("Try again").ClickAsync();
        await See(Page.Locator("#activity")).ToContainTextAsync("of 900 kB", new() { UseInnerText = true });
        board.Unplug();
        await See(Notice).ToContainTextAsync("is gone");
        board.Plug();
        board.IsPaced = false;
        await See(Page.Locator("#link-lamp")).ToHaveTextAsync("Connected");
        Assert.AreEqual("ok flip=h", await Ask("flip h"));
    }

    [TestMethod]
    public async Task ASlowListingCanBeCancelledAndAnImageThatStopsShortIsAnError()
    {
        RecordedBoard board = Own(new RecordedBoard());
        board.Answers["files"] = "  IMG_0001.JPG bytes=2048";
        board.Answers["cancel"] = "err cancelled files was cancelled\nok cancelled=files";
        board.Answers["send IMG_0001.JPG"] = "  bytes=2048\ndata 2048\nok file=IMG_0001.JPG bytes=2048 crc32=00000000";
        await Connect(board.Path);
        await Go("Snapshots");

        await See(Page.Locator("#activity")).ToContainTextAsync("Listing images: 1 so far");
        await Button("Cancel").ClickAsync();
        await See(Page.Locator("#gallery-summary")).ToHaveTextAsync("1 image listed before you cancelled");
        await Tiles.ClickAsync();

        await See(Page.Locator("#log .err")).ToContainTextAsync("err corrupt the image stopped short");
        await See(Page.Locator("#link-lamp")).ToHaveTextAsync("Connected");
        Assert.AreEqual("ok brightness=50", await Ask("brightness"));
    }

    [TestMethod]
    public async Task APictureThatChangedOnTheWireIsNotShown()
    {
        WiredBoard board = Own(new WiredBoard());
        await Connect(board.Path);
        await Go("Snapshots");
        board.Tamper = bytes => bytes.AsSpan().Replace((byte)0xDA, (byte)0xDB);

        await Button("Take a photo").ClickAsync();
        await See(Viewer).ToContainTextAsync("lost or changed bytes");
        await See(Photo).ToHaveCountAsync(0);
        board.Tamper = null;
        await Button("Try again").ClickAsync();

        await See(Photo).ToHaveJSPropertyAsync("naturalWidth", 640);
    }
}
