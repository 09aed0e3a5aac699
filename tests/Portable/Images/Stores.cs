using ThermalBridge.App.Storage;

namespace ThermalBridge.Tests.Images;

/// <summary>The image store's calls, in the order that a snapshot, "files" and "rm" make them.</summary>
internal static class Stores
{
    public const string Failed = "failed";

    /// <summary>Stores the nine bytes 123456789, and gives the image's name.</summary>
    public static string Snap(ImageStore store, string extension = ".JPG")
    {
        if (store.Begin() && store.Volume.Write(Ascii.Bytes("123456789"), 0, 9) && store.Close() && store.Commit(extension))
        {
            return Ascii.Text(store.LastName.Bytes, 0, store.LastName.Length);
        }

        store.Discard();
        return Failed;
    }

    public static bool Remove(ImageStore store, string name) => store.Remove(Ascii.Bytes(name), name.Length);

    /// <summary>The names, each followed by a space.</summary>
    public static string List(ImageStore store)
    {
        string names = "";
        ImageListing listing = store.Listing;
        listing.Begin();
        for (ListingStep step = listing.Next(); step != ListingStep.Ended; step = listing.Next())
        {
            if (step == ListingStep.Failed)
            {
                return Failed;
            }

            names += step == ListingStep.Found ? Ascii.Text(listing.Name.Bytes, 0, listing.Name.Length) + " " : "";
        }

        return names;
    }

    public static int Count(ImageStore store)
    {
        int count = 0;
        store.Listing.Begin();
        for (ListingStep step; (step = store.Listing.Next()) is ListingStep.Found or ListingStep.Searching;)
        {
            count += step == ListingStep.Found ? 1 : 0;
        }

        return count;
    }

    public static void Put(MemoryVolume volume, string names)
    {
        foreach (string name in names.Split(' '))
        {
            volume.Put(name, Ascii.Bytes("123456789"));
        }
    }
}
