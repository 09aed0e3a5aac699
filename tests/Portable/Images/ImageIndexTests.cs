using System;
using ThermalBridge.App.Storage;

namespace ThermalBridge.Tests.Images;

/// <summary>Folders on a volume whose listing crashes when it is long.</summary>
[TestClass]
public class ImageIndexTests
{
    [TestMethod]
    public void ANewFolderIsNeverListed()
    {
        var card = new MemoryCard();

        Assert.AreEqual("", Stores.List(new ImageStore(card)));
        Assert.AreEqual("IMG_0001.JPG", Stores.Snap(new ImageStore(card)));

        Assert.AreEqual(0, card.Listings);
        Expect.Between(1, 10, card.Lookups, "lookups");
    }

    [TestMethod]
    public void TheIndexHasItsDocumentedFormat()
    {
        var card = new MemoryCard();

        Stores.Snap(new ImageStore(card));

        // Sequence 2, highest 1, no marker, the run from 1 to before 2, and zip's CRC-32.
        byte[] index = card.Content("INDEX.A");
        Assert.AreEqual("02 00 00 00 01 00 00 00 00 00 00 00 01 00 00 00 02 00 00 00 85 B4 D0 0D", Hex.Of(index));
    }

    [TestMethod]
    public void ASnapshotTakesAsManyLookupsAmongTenThousandImagesAsAmongTen()
    {
        var small = new MemoryCard();
        Stores.Put(small, "IMG_0001.JPG IMG_0005.JPG IMG_0010.JPG");
        var large = new MemoryCard();
        large.Fill(1, 10_000);
        Assert.AreEqual("IMG_0011.JPG", Stores.Snap(new ImageStore(small)));
        Assert.AreEqual("IMG_10001.JPG", Stores.Snap(new ImageStore(large)));
        int smallLookups = small.Lookups;
        int largeLookups = large.Lookups;

        Assert.AreEqual("IMG_0012.JPG", Stores.Snap(new ImageStore(small)));
        Assert.AreEqual("IMG_10002.JPG", Stores.Snap(new ImageStore(large)));

        Assert.AreEqual(small.Lookups - smallLookups, large.Lookups - largeLookups);
        Assert.AreEqual(10_002, Stores.Count(new ImageStore(large)));
        Assert.AreEqual(1, small.Listings);
        Assert.AreEqual(0, large.Listings);
    }

    [TestMethod]
    public void TheEndOfALargeFolderIsFoundAcrossGapsAndMarkers()
    {
        foreach (int first in new[] { 1, 48, 5000, 9800, 50_000 })
        {
            var card = new MemoryCard();
            int last = first + (first < 10_000 ? 150 : 3000);
            card.Fill(first, last);
            Stores.Put(card, NameOf(last + 150, ".JPG") + " " + NameOf(last + 300, ".NUM"));

            Assert.AreEqual(NameOf(last + 301, ".JPG"), Stores.Snap(new ImageStore(card)));
        }
    }

    [TestMethod]
    public void AnImageThatTheIndexDoesNotKnowIsPassedOverAndThenListed()
    {
        var card = new MemoryCard();
        var store = new ImageStore(card);
        Stores.Snap(store);
        card.Put("IMG_0002.JPG", new byte[5]);

        Assert.AreEqual("IMG_0003.JPG", Stores.Snap(store));

        Assert.AreEqual(5, card.Content("IMG_0002.JPG").Length);
        Assert.AreEqual("IMG_0001.JPG IMG_0002.JPG IMG_0003.JPG ", Stores.List(store));
    }

    [TestMethod]
    public void ALongGapIsSearchedOnlyOnce()
    {
        var card = new MemoryCard();
        card.Fill(2001, 2200);
        Stores.Put(card, "IMG_0003.JPG");
        Assert.AreEqual(201, Stores.Count(new ImageStore(card)));
        int lookups = card.Lookups;

        Assert.AreEqual(201, Stores.Count(new ImageStore(card)));

        Expect.Between(201, 300, card.Lookups - lookups, "lookups");
    }

    [TestMethod]
    public void RemovedImagesAreNotSearchedFor()
    {
        var card = new MemoryCard();
        var store = new ImageStore(card);
        Stores.Snap(store);
        for (int count = 0; count < 100; count++)
        {
            Assert.IsTrue(Stores.Remove(store, Stores.Snap(store)));
        }

        int lookups = card.Lookups;
        Assert.AreEqual("IMG_0001.JPG ", Stores.List(new ImageStore(card)));
        Assert.AreEqual(1, card.Lookups - lookups);
    }

    [TestMethod]
    public void MoreGapsThanTheIndexHoldsLoseNoImage()
    {
        var card = new MemoryCard();
        var store = new ImageStore(card);
        string kept = "";
        for (int number = 1; number <= 60; number++)
        {
            string name = Stores.Snap(store);
            if (number * number % 7 < 2)
            {
                kept += name + " ";
            }
            else
            {
                Assert.IsTrue(Stores.Remove(store, name));
            }
        }

        Assert.AreEqual(kept, Stores.List(new ImageStore(card)));
    }

    [TestMethod]
    public void ACardThatFailsDuringAListingKeepsItsIndex()
    {
        var card = new MemoryCard();
        card.Fill(1, 300);
        var store = new ImageStore(card);
        Stores.Snap(store);
        store.Listing.Begin();
        ListingStep step = store.Listing.Next();

        card.FailsReads = true;
        while (step is ListingStep.Found or ListingStep.Searching)
        {
            step = store.Listing.Next();
        }

        Assert.IsTrue(step == ListingStep.Failed);
        card.FailsReads = false;
        Assert.AreEqual(301, Stores.Count(store));
    }

    [TestMethod]
    public void APowerCutDuringTheSurveyLosesNothing()
    {
        bool wasCut = true;
        for (int steps = 0; wasCut; steps += steps < 6 ? 1 : 5)
        {
            var card = new MemoryCard();
            Stores.Put(card, "IMG_0900.JPG HOLIDAY.JPG");
            card.StepsUntilCut = steps;
            Stores.List(new ImageStore(card));
            wasCut = card.StepsUntilCut == 0;
            card.RestorePower();

            Assert.AreEqual("IMG_0900.JPG HOLIDAY.JPG ", Stores.List(new ImageStore(card)), "after step " + steps.ToString());
        }
    }

    [TestMethod]
    public void AFullVolumeWithoutAnIndexCanBeListedAndEmptied()
    {
        var card = new MemoryCard { TotalBytes = 18 };
        Stores.Put(card, "IMG_0057.JPG IMG_0058.JPG");
        var store = new ImageStore(card);

        Assert.AreEqual("IMG_0057.JPG IMG_0058.JPG ", Stores.List(store));
        Assert.IsTrue(Stores.Remove(store, "IMG_0058.JPG"));

        card.TotalBytes = 1000;
        Assert.AreEqual("IMG_0059.JPG", Stores.Snap(store));
    }

    [TestMethod]
    public void AListingThatCrashesIsGivenUpAtTheThirdStart()
    {
        var card = new MemoryCard { ForeignFiles = 5000 };
        Stores.Put(card, "IMG_0003.JPG");
        for (int start = 0; start < 2; start++)
        {
            try
            {
                Stores.Snap(new ImageStore(card));
            }
            catch (InvalidOperationException)
            {
                card.RestorePower();
            }
        }

        Assert.AreEqual("IMG_0004.JPG", Stores.Snap(new ImageStore(card)));
        Assert.AreEqual(2, card.Listings);
    }

    private static string NameOf(int number, string extension) => "IMG_" + number.ToString("D4") + extension;
}
