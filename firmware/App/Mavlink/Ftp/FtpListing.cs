using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Mavlink;

/// <summary>Answers ListDirectory, a page at a time. The store goes only forwards, so a page is kept for a retry.</summary>
internal sealed class FtpListing
{
    // Five entries or so. A board needs about 40 ms for each, and clients retry after half a second.
    private const int PageBytes = 128;
    private const int LongestEntryBytes = 32;
    private const int NoPage = -1;

    private readonly TextBuffer _page = new(PageBytes);
    private readonly ImageListing? _listing;

    // These count entries: where the page starts, and how far the store's listing has come.
    private int _pageOffset = NoPage;
    private int _listed;
    private bool _isBuilding;
    private bool _hasEnded;

    public FtpListing(ImageListing? listing) => _listing = listing;

    public Progress Advance(FtpRequest request, MavlinkWriter writer)
    {
        if (!_isBuilding && _listing != null)
        {
            Turn(request.Offset);
        }

        ListingStep step = _isBuilding ? Step() : ListingStep.Ended;
        if (_isBuilding)
        {
            // The search may be waiting for a picture to end.
            return step == ListingStep.Found ? Progress.Advanced : Progress.Waiting;
        }

        if (step == ListingStep.Failed)
        {
            _pageOffset = NoPage;
            request.Nak(writer, FtpError.Failed);
        }
        else if (_page.Length == 0)
        {
            request.Nak(writer, FtpError.EndOfFile);
        }
        else
        {
            request.BeginAck(writer).Put(Layout.FileTransferSize, _page.Length)
                .Put(Layout.FileTransferData, _page.Bytes, 0, _page.Length).Send();
        }

        return Progress.Finished;
    }

    private void Turn(int offset)
    {
        // The first page is always made anew, since there may be new pictures.
        if (offset == _pageOffset && offset != 0)
        {
            return;
        }

        if (offset < _listed || offset == 0 || _pageOffset == NoPage)
        {
            _listing!.Begin();
            _listed = 0;
            _hasEnded = false;
        }

        _page.Clear();
        _pageOffset = offset;
        _isBuilding = !_hasEnded;
    }

    private ListingStep Step()
    {
        ImageListing listing = _listing!;
        ListingStep step = listing.Next();
        if (step == ListingStep.Found && ServedFiles.IsPicture(listing.Name) && _listed++ >= _pageOffset)
        {
            _page.Add('F').Add(listing.Name.Bytes, 0, listing.Name.Length).Add('\t').AddNumber(listing.SizeBytes).Add('\0');
        }

        _hasEnded = step is ListingStep.Ended or ListingStep.Failed;
        _isBuilding = !_hasEnded && _page.Length + LongestEntryBytes <= PageBytes;
        return step;
    }
}
