namespace ThermalBridge.Tests.Images;

/// <summary>The console's commands on a volume that needs an index.</summary>
[TestClass]
public class LargeFolderTests
{
    [TestMethod]
    public void AReleasedFolderTooLargeToListServesEveryCommand()
    {
        Bench bench = WithCard(out MemoryCard card);
        card.Fill(1, 300);
        Stores.Put(card, "IMG_0301.JPG");

        bench.Check("rm IMG_0301.JPG", "ok file=IMG_0301.JPG");
        bench.CheckStart("snap", "ok file=IMG_0302.JPG ");
        bench.Check("send IMG_0302.JPG", "ok file=IMG_0302.JPG " + Pictures.Summary(bench));
        bench.CheckStart("files", "ok files=301 ");

        Expect.StartsWith("  IMG_0001.JPG bytes=1\n  IMG_0002.JPG bytes=1\n", bench.Host.Details);
        Assert.AreEqual(0, card.Listings);
    }

    [TestMethod]
    public void LinesSentAheadAreAnsweredInOrder()
    {
        Bench bench = WithCard(out MemoryCard card);
        Stores.Put(card, "IMG_0007.JPG IMG_0008.JPG IMG_0009.JPG");

        bench.Host.Type("rm IMG_0007.JPG\nrm IMG_0008.JPG\nfiles\nsend IMG_0009.JPG\n");

        Assert.AreEqual("ok file=IMG_0007.JPG", bench.AwaitReply());
        Assert.AreEqual("ok file=IMG_0008.JPG", bench.AwaitReply());
        Expect.StartsWith("ok files=1 ", bench.AwaitReply());
        Assert.AreEqual("ok file=IMG_0009.JPG bytes=9 crc32=CBF43926", bench.AwaitReply());
    }

    [TestMethod]
    public void FilesIsServedDuringASnapshotAndATransferAndDisturbsNeither()
    {
        Bench bench = WithCard(out MemoryCard card);
        bench.Camera.ImageBytes = 20_000;
        bench.CheckStart("snap", "ok ");
        foreach (string line in new[] { "send IMG_0001.JPG\n", "snap\n" })
        {
            bench.Host.Type(line);
            bench.RunFor(900);

            bench.CheckStart("files", "ok files=1 ");

            Expect.Contains(" bytes=20000 ", bench.AwaitReply());
        }

        Pictures.AssertIsLastShot(bench, card.Content("IMG_0002.JPG"));
    }

    [TestMethod]
    public void ALongListingCanBeCancelled()
    {
        Bench bench = WithCard(out MemoryCard card);
        card.Fill(1, 10_000);
        bench.Host.Type("files\ncancel\n");
        while (bench.Host.FinalCount == 0)
        {
            // Each lookup takes its time on a board.
            bench.Clock.AdvanceMs(20);
            bench.Bridge.Turn();
            bench.Host.Details = "";
        }

        Assert.AreEqual("err cancelled files was cancelled", bench.AwaitReply());
        Assert.AreEqual("ok cancelled=files", bench.AwaitReply());
        bench.CheckStart("snap", "ok file=IMG_10001.JPG ");
    }

    private static Bench WithCard(out MemoryCard card)
    {
        var bench = new Bench("none", true);
        bench.Board.Images = card = new MemoryCard();
        return bench;
    }
}
