namespace ThermalBridge.App.Storage;

/// <summary>Which numbers a folder has used, learnt from one listing of it.</summary>
internal class ImageNumbers
{
    public ImageNumbers(ImageFolder folder) => Folder = folder;

    public bool AreKnown { get; protected set; }

    public int Highest { get; private set; }

    /// <summary>The number of the folder's marker file, or 0.</summary>
    public int Marker { get; private set; }

    protected ImageFolder Folder { get; }

    /// <summary>Called before each snapshot and each listing.</summary>
    public virtual void Refresh()
    {
    }

    /// <summary>
    /// Takes a step, and returns whether it was the last. The numbers stay unknown if the folder cannot be read.
    /// </summary>
    public virtual bool Prepare()
    {
        if (!AreKnown && Folder.Volume.BeginListing())
        {
            byte[] name = Folder.Scratch.Bytes;
            for (int length = Folder.Volume.NextName(name); length > 0; length = Folder.Volume.NextName(name))
            {
                Learn(name, length);
            }

            AreKnown = true;
        }

        return true;
    }

    public virtual void LookAgain() => AreKnown = false;

    /// <summary>Takes note of a name in the folder, and puts it into upper case.</summary>
    public void Learn(byte[] name, int length)
    {
        // A card's file system ignores case, so img_0007.jpg takes its number too.
        ImageName.ToUpperCase(name, length);
        int number = ImageName.NumberOf(name, length);
        if (number == ImageName.NoNumber)
        {
            return;
        }

        if (ImageName.HasExtension(name, length, ImageName.Marker))
        {
            TakeMarker(number);
        }
        else
        {
            Take(number);
        }
    }

    /// <summary>Takes note of an image's number.</summary>
    public virtual void Take(int number) => RaiseHighest(number);

    public void TakeMarker(int number)
    {
        Marker = number > Marker ? number : Marker;
        RaiseHighest(number);
    }

    /// <summary>Takes a number for a new image. False means that it could come round again, and must not be used.</summary>
    public virtual bool Reserve(int number)
    {
        Take(number);
        return true;
    }

    /// <summary>Deletes an image, and leaves a marker in place of the newest.</summary>
    public virtual bool Remove(byte[] name, int length)
    {
        int number = ImageName.NumberOf(name, length);
        bool needsMarker = number >= Highest && number > Marker;

        // The marker comes first, in case of a power cut. On a full volume it may fit only afterwards.
        needsMarker = needsMarker && !MoveMarker(number);
        if (!Folder.Volume.Delete(name, length))
        {
            return false;
        }

        if (needsMarker)
        {
            RaiseHighest(number);
            MoveMarker(number);
        }

        return true;
    }

    protected void RaiseHighest(int number) => Highest = number > Highest ? number : Highest;

    private bool MoveMarker(int number)
    {
        if (!Folder.Put(Folder.Numbered(number, ImageName.Marker), Folder.Scratch.Bytes, 0))
        {
            return false;
        }

        if (Marker != 0)
        {
            Folder.Delete(Folder.Numbered(Marker, ImageName.Marker));
        }

        TakeMarker(number);
        return true;
    }
}
