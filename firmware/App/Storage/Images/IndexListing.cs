using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>Lists a folder by asking for each number in its index, in rising order, and then for each other name.</summary>
internal sealed class IndexListing : ImageListing
{
    // A shorter gap costs little, and may be a passing fault of the medium.
    private const int ShortestGapToForget = 32;

    private readonly ImageIndex _index;
    private int _nextNumber;
    private int _missesInARow;
    private int _otherNamesPosition;
    private bool _hasForgotten;

    public IndexListing(ImageFolder folder, ImageIndex index)
        : base(folder, index) => _index = index;

    public override bool IsSlow => true;

    protected override bool Start()
    {
        _nextNumber = 0;
        _missesInARow = 0;
        _otherNamesPosition = 0;
        return _index.FolderExists;
    }

    protected override ListingStep Continue()
    {
        int number = _otherNamesPosition == 0 ? _index.Runs.NextFrom(_nextNumber) : NumberRuns.None;
        return number == NumberRuns.None ? TryOtherName() : TryNumber(number);
    }

    private ListingStep TryNumber(int number)
    {
        _missesInARow = number == _nextNumber ? _missesInARow : 0;
        _nextNumber = number + 1;
        if (Find(ImageName.Write(Name, number, ImageName.Jpeg)) || Find(ImageName.Write(Name, number, ImageName.Tiff)))
        {
            _missesInARow = 0;
            return ListingStep.Found;
        }

        if (++_missesInARow % ShortestGapToForget == 0)
        {
            if (!_index.FolderExists)
            {
                return ListingStep.Failed;
            }

            _index.Runs.Remove(_nextNumber - _missesInARow, number);
            _hasForgotten = true;
        }

        return ListingStep.Searching;
    }

    private ListingStep TryOtherName()
    {
        TextBuffer file = Folder.Named(FolderSurvey.OtherNamesFile);
        byte[] name = Name.Bytes;
        if (Folder.Read(file.Bytes, file.Length, _otherNamesPosition, name, 0, name.Length) != name.Length)
        {
            return End();
        }

        _otherNamesPosition += name.Length;
        int length = 0;
        while (length < name.Length && name[length] != 0)
        {
            length++;
        }

        return ImageName.IsImage(name, length) && Find(Name.SetLength(length)) ? ListingStep.Found : ListingStep.Searching;
    }

    private ListingStep End()
    {
        if (_hasForgotten)
        {
            _hasForgotten = false;
            _index.Save();
        }

        return _index.FolderExists ? ListingStep.Ended : ListingStep.Failed;
    }
}
