using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>Numbered images on a volume. A picture gets its name only when it is whole, so no image is ever partial.</summary>
internal sealed class ImageStore
{
    public const int ReadFailed = -1;

    /// <summary>The volume has only one open file, and a picture has it.</summary>
    public const int ReadBusy = -2;

    private static readonly string TemporaryName = "SNAP.TMP";

    private readonly ImageFolder _folder;
    private readonly ImageNumbers _numbers;
    private bool _isNextNumberFree;
    private bool _hasLookedAgain;

    public ImageStore(IVolume volume)
    {
        _folder = new ImageFolder(volume);
        if (volume is IFragileListingVolume fragile)
        {
            var index = new ImageIndex(_folder, fragile);
            _numbers = index;
            Listing = new IndexListing(_folder, index);
        }
        else
        {
            _numbers = new ImageNumbers(_folder);
            Listing = new ImageListing(_folder, _numbers);
        }
    }

    public IVolume Volume => _folder.Volume;

    public ImageListing Listing { get; }

    /// <summary>The name of the image last committed.</summary>
    public TextBuffer LastName { get; } = new(ImageName.MaxBytes);

    public int LastNumber { get; private set; }

    /// <summary>The highest number ever used in the folder, once <see cref="Prepare"/> has returned true.</summary>
    public int HighestNumber => _numbers.Highest;

    /// <summary>Why the volume last failed, if it can tell.</summary>
    public string? LastFault => (Volume as IExplainingVolume)?.LastFault;

    /// <summary>Opens the temporary file, which replaces one that a power cut left.</summary>
    public bool Begin()
    {
        // Each check is two slow lookups, and nobody else can add files to a board's card while it is mounted.
        _isNextNumberFree &= _numbers is ImageIndex;
        _hasLookedAgain = false;
        _numbers.Refresh();
        return _folder.Create(_folder.Named(TemporaryName));
    }

    /// <summary>Opens an image for <see cref="IVolume.Read"/>.</summary>
    public bool Open(byte[] name, int length) => _folder.Open(name, length);

    /// <summary>Ends what <see cref="Begin"/> or <see cref="Open"/> began. False means that written data is not safe.</summary>
    public bool Close() => _folder.Close();

    /// <summary>
    /// Takes a step towards the next free number, and returns whether there are no more to take. A folder without an index
    /// needs hundreds, and some of them wait for <see cref="Close"/>.
    /// </summary>
    public bool Prepare()
    {
        if (!_numbers.Prepare())
        {
            return false;
        }

        if (_isNextNumberFree || !_numbers.AreKnown || !_folder.HasImage(_numbers.Highest + 1))
        {
            _isNextNumberFree = _numbers.AreKnown;
            return true;
        }

        // Somebody else has added files since the last look.
        _numbers.Take(_numbers.Highest + 1);
        if (!_hasLookedAgain)
        {
            _hasLookedAgain = true;
            _numbers.LookAgain();
        }

        return false;
    }

    /// <summary>Gives the closed temporary file the next number.</summary>
    public bool Commit(string extension)
    {
        while (FinishPreparing() && _numbers.Reserve(_numbers.Highest + 1))
        {
            LastNumber = _numbers.Highest;
            ImageName.Write(LastName, LastNumber, extension);
            TextBuffer temporary = _folder.Named(TemporaryName);
            if (Volume.Rename(temporary.Bytes, temporary.Length, LastName.Bytes, LastName.Length))
            {
                return true;
            }

            // Another number helps only if the name belongs to an image that was not known.
            _isNextNumberFree = false;
            if (_folder.SizeOf(LastName) < 0)
            {
                break;
            }
        }

        return false;
    }

    public void Discard()
    {
        Close();
        _folder.Delete(_folder.Named(TemporaryName));
    }

    /// <summary>
    /// Puts the name into upper case, and gives the image's size; -1 if there is none or it is no image's name.
    /// </summary>
    public int SizeOf(byte[] name, int length)
    {
        if (length > name.Length)
        {
            return -1;
        }

        ImageName.ToUpperCase(name, length);
        return ImageName.IsImage(name, length) ? Volume.SizeOf(name, length) : -1;
    }

    /// <summary>
    /// Reads from any place in a file that <see cref="SizeOf"/> has found. Returns how many bytes were read,
    /// <see cref="ReadFailed"/> or <see cref="ReadBusy"/>.
    /// </summary>
    public int Read(byte[] name, int length, int position, byte[] buffer, int offset, int count) =>
        position < 0 ? ReadFailed : _folder.Read(name, length, position, buffer, offset, count);

    /// <summary>Removes an image. Its number is not used again, since a host may hold a copy under that name.</summary>
    public bool Remove(byte[] name, int length) => FinishPreparing() && _numbers.Remove(name, length);

    private bool FinishPreparing()
    {
        bool isPrepared = false;
        while (!isPrepared && !_folder.IsInUse)
        {
            isPrepared = Prepare();
        }

        return isPrepared && _numbers.AreKnown;
    }
}
