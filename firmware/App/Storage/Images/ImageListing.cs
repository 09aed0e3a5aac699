using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>The stored images, one short step at a time, in the volume's own order.</summary>
internal class ImageListing
{
    private readonly ImageNumbers _numbers;
    private bool _hasStarted;

    public ImageListing(ImageFolder folder, ImageNumbers numbers)
    {
        Folder = folder;
        _numbers = numbers;
    }

    /// <summary>The image last found.</summary>
    public TextBuffer Name { get; } = new(ImageName.MaxBytes);

    public int SizeBytes { get; private set; }

    /// <summary>Whether a long listing takes minutes.</summary>
    public virtual bool IsSlow => false;

    protected ImageFolder Folder { get; }

    public void Begin()
    {
        _hasStarted = false;
        _numbers.Refresh();
    }

    public ListingStep Next()
    {
        if (_hasStarted)
        {
            return Continue();
        }

        // Finding the numbers may list the volume too, which must not happen in the middle of this listing.
        if (!_numbers.Prepare())
        {
            return ListingStep.Searching;
        }

        _hasStarted = Start();
        return _hasStarted ? Continue() : ListingStep.Failed;
    }

    protected virtual bool Start() => Folder.Volume.BeginListing();

    protected virtual ListingStep Continue()
    {
        byte[] name = Name.Bytes;
        int length = Folder.Volume.NextName(name);
        if (length == 0)
        {
            return ListingStep.Ended;
        }

        return ImageName.IsImage(name, length) && Find(Name.SetLength(length)) ? ListingStep.Found : ListingStep.Searching;
    }

    protected bool Find(TextBuffer name)
    {
        SizeBytes = Folder.SizeOf(name);
        return SizeBytes >= 0;
    }
}
